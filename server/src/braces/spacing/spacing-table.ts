import type { Settings } from '../../settings/schema.js';
import type { BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';
import { NONE_OR_ONE, type SpaceSetting, type SpacingRule } from './spacing-rule.js';

/** What a rule says of a gap, as a number. From `FirstSetting` on, it stands for an entry of the table's `settings`. */
export const enum Space {
  None,
  One,
  AsTyped,
  NoneOrOne,
  FirstSetting,
  /** In the table only: the first rule for this pair of roles has a condition. */
  Conditional = 254,
  NotLookedUp = 255,
}

interface Candidate {
  readonly when: SpacingRule['when'];
  readonly space: Space;
}

/** A language's spacing rules, indexed by the roles on either side of a gap. The first rule that fits decides. */
export class SpacingTable {
  /** The settings that the rules name. */
  readonly settings: readonly SpaceSetting[];
  /** Both are filled in as pairs of roles are met. */
  private readonly spaces = new Uint8Array(Role.Count * Role.Count).fill(Space.NotLookedUp);
  private readonly candidates = new Array<Candidate[] | undefined>(Role.Count * Role.Count);
  /** The layers of a run, and the keys of a session, have the same settings. */
  private last: { values: Readonly<Settings>; widths: Int8Array } | undefined;

  /** `isSloppyLine` is a further sign, by a line's first token, that its spaces are no matter of taste. */
  constructor(
    readonly rules: readonly SpacingRule[],
    readonly isSloppyLine?: (tree: BraceTree, first: number) => boolean,
  ) {
    this.settings = [...new Set(rules.map((rule) => rule.space).filter((space) => typeof space === 'string'))];
  }

  /** `before` for loops over many gaps. From `Conditional` on, it cannot tell, and `before` has to. */
  between(left: Role, right: Role): Space {
    return this.spaces[left * Role.Count + right];
  }

  before(tree: BraceTree, token: number): Space {
    const { role } = tree.tokens;
    const pair = role[token - 1] * Role.Count + role[token];
    return this.spaces[pair] < Space.Conditional ? this.spaces[pair] : this.byCandidates(tree, token, pair);
  }

  /** For each `Space`, the spaces that it stands for under `values`, or -1 if they are the author's business. */
  widths(values: Readonly<Settings>): Int8Array {
    if (this.last?.values === values) return this.last.widths;
    const widths = new Int8Array(Space.FirstSetting + this.settings.length).fill(-1);
    widths[Space.None] = 0;
    widths[Space.One] = widths[Space.NoneOrOne] = 1;
    this.settings.forEach(
      (name, i) => values[name] !== null && (widths[Space.FirstSetting + i] = Number(values[name])),
    );
    this.last = { values, widths };
    return widths;
  }

  private byCandidates(tree: BraceTree, token: number, pair: number): Space {
    const rules = this.candidates[pair] ?? this.lookUp(pair);
    for (let i = 0; i < rules.length; i++) if (rules[i].when?.(tree, token) ?? true) return rules[i].space;
    return Space.AsTyped;
  }

  private lookUp(pair: number): Candidate[] {
    const left = Math.floor(pair / Role.Count);
    const right = pair % Role.Count;
    const rules = this.rules.filter((rule) => rule.left.includes(left) && rule.right.includes(right));
    const found = rules.map(({ when, space }) => ({ when, space: this.toSpace(space) }));
    this.spaces[pair] = found.length === 0 ? Space.AsTyped : found[0].when ? Space.Conditional : found[0].space;
    return (this.candidates[pair] = found);
  }

  private toSpace(space: SpacingRule['space']): Space {
    if (typeof space === 'string') return Space.FirstSetting + this.settings.indexOf(space);
    if (space === NONE_OR_ONE) return Space.NoneOrOne;
    return space === null ? Space.AsTyped : space ? Space.One : Space.None;
  }
}
