import type { Settings } from '../../settings/schema.js';
import type { BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';

export type SpaceSetting = Extract<keyof Settings, `space${string}`>;

/** For a gap that is right with one space and with none. */
export const NONE_OR_ONE = Symbol('none or one');

export interface SpacingRule {
  readonly name: string;
  readonly left: readonly Role[];
  readonly right: readonly Role[];
  /** One space, none, either, as a setting says, or (null) as the author left it. */
  readonly space: boolean | typeof NONE_OR_ONE | SpaceSetting | null;
  /** A further condition on the token after the gap. */
  readonly when?: (tree: BraceTree, token: number) => boolean;
}

export function rule(
  name: string,
  left: Role[],
  right: Role[],
  space: SpacingRule['space'],
  when?: SpacingRule['when'],
): SpacingRule {
  return { name, left, right, space, when };
}

export function rolesFrom(first: Role, last: Role): Role[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The condition that the token after the gap is of this kind. */
export function before(kind: number): SpacingRule['when'] {
  return (tree, token) => tree.kind(token) === kind;
}

/** The condition that the token before the gap is of one of these kinds. */
export function after(...kinds: number[]): SpacingRule['when'] {
  return (tree, token) => kinds.includes(tree.kind(token - 1));
}

/** The gap in `if (`. `kinds` is the language's enum, for the rule's name. */
export function keywordParen(kinds: Record<number, string>, kind: number, setting: SpaceSetting): SpacingRule {
  return rule(`${kinds[kind]} and its parenthesis`, [Role.HeaderKeyword], [Role.Header], setting, after(kind));
}
