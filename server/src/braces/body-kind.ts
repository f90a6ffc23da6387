import { itemsOf } from '../settings/lists.js';
import type { BraceSupport } from './brace-support.js';
import { NONE, type BraceTree } from './brace-tree.js';
import type { BodyKind } from './constructs.js';
import { Role } from './role.js';

/** How many parts of a declaration are searched for its name. */
const LONGEST_HEAD = 100;

/** What the block that `opener` opens is the body of. */
export function bodyKindOf(support: BraceSupport, opener: number): BodyKind | undefined {
  const { code } = support;
  switch (code.role(opener)) {
    case Role.TypeBody:
      return kindOfType(support, nameBefore(code, opener, Role.DeclaredType));
    case Role.AnonymousBody:
      return 'anonymous';
    case Role.MethodBody:
      return nameBefore(code, opener, Role.DeclaredConstructor) === NONE ? 'method' : 'constructor';
    case Role.LambdaBody:
      return 'lambda';
    case Role.SwitchBody:
      return 'switch';
    case Role.Block: {
      const previous = code.previousCode(opener);
      const isRule = code.role(previous) === Role.Arrow && code.role(code.parent(previous)) === Role.CaseKeyword;
      return isRule || code.role(previous) === Role.LabelColon ? 'case' : 'block';
    }
    default:
      return undefined;
  }
}

/** The part of the declaration before `opener` that has the given role, or `NONE`. */
function nameBefore(code: BraceTree, opener: number, role: Role): number {
  const item = code.itemOf(opener);
  for (let part = opener, left = LONGEST_HEAD; part > item && left > 0; left--) {
    part = code.previousPart(part);
    if (code.role(part) === role) return part;
  }
  return NONE;
}

function kindOfType(support: BraceSupport, name: number): BodyKind {
  const keyword = name === NONE ? NONE : support.code.previousCode(name);
  const word = keyword < 0 ? '' : support.imageOf(keyword);
  if (word === 'enum' || word === 'record') return word;
  return keyword > 0 && support.imageOf(keyword - 1) === '@' ? 'annotation' : 'type';
}

/** Whether a list setting names the kind of body that `opener` opens. */
export function isBodyIn(list: string | null, support: BraceSupport, opener: number): boolean {
  return list !== null && itemsOf(list).has(bodyKindOf(support, opener) ?? '');
}
