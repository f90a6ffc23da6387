import type { Settings } from '../../../settings/schema.js';
import type { JavaTree } from '../java-tree.js';
import { Role } from '../../../braces/role.js';
import { SPACING_RULES, type SpaceSetting, type SpacingRule } from './spacing-rules.js';

/** What a rule says of a gap, as a number. From `FirstSetting` on, it stands for an entry of `SPACE_SETTINGS`. */
export const enum Space {
  None,
  One,
  AsTyped,
  FirstSetting,
  /** In the table only: the first rule for this pair of roles has a condition. */
  Conditional = 254,
  NotLookedUp = 255,
}

export const SPACE_SETTINGS: readonly SpaceSetting[] = [
  ...new Set(SPACING_RULES.map((rule) => rule.space).filter((space) => typeof space === 'string')),
];

interface Candidate {
  readonly when: SpacingRule['when'];
  readonly space: Space;
}

/** The rules by the roles on either side of a gap, filled in as pairs are met. */
const spaces = new Uint8Array(Role.Count * Role.Count).fill(Space.NotLookedUp);
const candidates = new Array<Candidate[] | undefined>(Role.Count * Role.Count);

/** `spaceBefore` for loops over many gaps. From `Conditional` on, it cannot tell, and `spaceBefore` has to. */
export function spaceBetween(left: Role, right: Role): Space {
  return spaces[left * Role.Count + right];
}

export function spaceBefore(tree: JavaTree, token: number): Space {
  const { role } = tree.tokens;
  const pair = role[token - 1] * Role.Count + role[token];
  return spaces[pair] < Space.Conditional ? spaces[pair] : spaceByCandidates(tree, token, pair);
}

/** For each `Space`, the spaces that it stands for under `settings`, or -1 if they are the author's business. */
export function widthsOfSpaces(settings: Readonly<Settings>): Int8Array {
  const widths = new Int8Array(Space.FirstSetting + SPACE_SETTINGS.length).fill(-1);
  widths[Space.None] = 0;
  widths[Space.One] = 1;
  SPACE_SETTINGS.forEach(
    (name, i) => settings[name] !== null && (widths[Space.FirstSetting + i] = Number(settings[name])),
  );
  return widths;
}

function spaceByCandidates(tree: JavaTree, token: number, pair: number): Space {
  const rules = candidates[pair] ?? lookUp(pair);
  for (let i = 0; i < rules.length; i++) if (rules[i].when?.(tree, token) ?? true) return rules[i].space;
  return Space.AsTyped;
}

function lookUp(pair: number): Candidate[] {
  const left = Math.floor(pair / Role.Count);
  const right = pair % Role.Count;
  const rules = SPACING_RULES.filter((rule) => rule.left.includes(left) && rule.right.includes(right));
  const found = rules.map(({ when, space }) => ({ when, space: toSpace(space) }));
  spaces[pair] = found.length === 0 ? Space.AsTyped : found[0].when ? Space.Conditional : found[0].space;
  return (candidates[pair] = found);
}

function toSpace(space: SpacingRule['space']): Space {
  if (typeof space === 'string') return Space.FirstSetting + SPACE_SETTINGS.indexOf(space);
  return space === null ? Space.AsTyped : space ? Space.One : Space.None;
}
