import type { BraceTree } from '../brace-tree.js';
import type { Gap } from '../constructs.js';
import { isBlockOpener, isCloser, Role } from '../role.js';
import { TokenClass } from '../token-class.js';

/** Whether the gap before `token` is of some kind. `left` and `right` are the roles on its two sides. */
type GapTest = (left: Role, right: Role, code: BraceTree, token: number) => boolean;

const ANGLES = [Role.TypeArguments, Role.MethodTypeParameters, Role.CallTypeArguments];
const CLOSE_PARENS = [Role.CloseParen, Role.CloseHeader, Role.CloseCast];

function after(...roles: Role[]): GapTest {
  return (left) => roles.includes(left);
}

function before(...roles: Role[]): GapTest {
  return (_, right) => roles.includes(right);
}

function around(...roles: Role[]): GapTest {
  return (left, right) => roles.includes(left) || roles.includes(right);
}

/** The gaps before, after the opening and before the closing parenthesis of a list that follows a declared name. */
function parensOf(name: Role): GapTest {
  return (_, right, code, token) =>
    [token, token - 1, isCloser(right) ? code.parent(token) : -1].some(
      (opener) =>
        (code.role(opener) === Role.Parameters || code.role(opener) === Role.Arguments) &&
        isNamedBy(code, opener, name),
    );
}

/** Type parameters may stand between the name and the list. */
function isNamedBy(code: BraceTree, opener: number, name: Role): boolean {
  const part = code.previousPart(opener);
  return code.role(code.role(part) === Role.TypeArguments ? code.previousPart(part) : part) === name;
}

/** In `size: Int` or `class A : B`. */
function isTypeColon(code: BraceTree, token: number): boolean {
  const role = code.role(token);
  return role === Role.TypeColon || (role === Role.ClauseKeyword && code.classOf(token) === TokenClass.Colon);
}

const GAP_TESTS: Readonly<Record<Gap, GapTest>> = {
  'before-comma': before(Role.Comma, Role.TypeArgumentComma),
  'after-comma': after(Role.Comma),
  'type-argument-comma': after(Role.TypeArgumentComma),
  'before-semicolon': before(Role.Semicolon, Role.HeaderSemicolon),
  'after-semicolon': after(Role.HeaderSemicolon),
  'assignment-operator': around(Role.Assign, Role.AnnotationAssign, Role.OperatorRest),
  'binary-operator': around(Role.Binary, Role.OperatorRest),
  'unary-operator': around(Role.Prefix, Role.Postfix),
  'conditional-operator': around(Role.TernaryQuestion, Role.TernaryColon),
  colon: around(Role.LabelColon, Role.ForEachColon),
  'type-colon': (_, __, code, token) => [token - 1, token].some((side) => isTypeColon(code, side)),
  arrow: around(Role.Arrow),
  'double-colon': around(Role.DoubleColon),
  'at-sign': (left, right, code, token) =>
    left === Role.At || (right === Role.Keyword && code.role(token + 1) === Role.DeclaredType),
  ellipsis: around(Role.Ellipsis),
  wildcard: around(Role.Wildcard),
  'angle-brackets': (left, right) =>
    [...ANGLES, Role.CloseAngle].includes(left) || [...ANGLES, Role.CloseAngle, Role.CloseCallAngle].includes(right),
  'square-brackets': (left, right) => left === Role.Index || right === Role.Index || right === Role.CloseIndex,
  'before-brace': (_, right) => isBlockOpener(right),
  'inside-braces': (left, right) => isBlockOpener(left) || right === Role.CloseBlock,
  'after-brace': after(Role.CloseBlock),
  'initializer-padding': before(Role.Initializer, Role.CloseInitializer),
  'empty-parens': (_, right, code, token) => CLOSE_PARENS.includes(right) && code.parent(token) === token - 1,
  'before-closing-paren': before(...CLOSE_PARENS),
  'before-group': before(Role.Group),
  'before-annotation-paren': before(Role.AnnotationArguments),
  'keyword-parens': (left, right) => left === Role.Header || right === Role.CloseHeader,
  'method-parens': parensOf(Role.DeclaredMethod),
  'constructor-parens': parensOf(Role.DeclaredConstructor),
  'record-parens': parensOf(Role.DeclaredType),
  'enum-constant-parens': parensOf(Role.DeclaredEnumConstant),
};

/** Whether the gap before `token` belongs to one of `constructs`. */
export function isGapOf(constructs: ReadonlySet<string>, code: BraceTree, token: number): boolean {
  for (const construct of constructs) {
    const test = GAP_TESTS[construct as Gap] as GapTest | undefined;
    if (test?.(code.role(token - 1), code.role(token), code, token)) return true;
  }
  return false;
}
