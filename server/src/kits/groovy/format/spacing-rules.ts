import type { BraceTree } from '../../../braces/brace-tree.js';
import { Kind } from '../../../braces/java-family/kind.js';
import { SPACING_RULES } from '../../../braces/java-family/spacing-rules.js';
import { isBlockOpener, isCloser, Role } from '../../../braces/role.js';
import { after, before, NONE_OR_ONE, rolesFrom, rule, type SpacingRule } from '../../../braces/spacing/spacing-rule.js';
import { ROOT } from '../../../syntax/token-tree.js';

const ANY = rolesFrom(Role.DeclaredType, Role.Count - 1);
const CALLABLE = [Role.Name, Role.Member, Role.Call, Role.CloseParen, Role.CloseIndex, Role.CloseBlock];
const OPENS_ARGUMENT = [Role.Arguments, Role.Index, Role.Postfix];
const BLOCKS = ANY.filter(isBlockOpener);
const ELEMENTS = ANY.filter((role) => !isCloser(role) && role !== Role.Semicolon && role !== Role.Comma);

type Condition = SpacingRule['when'];

const followsParameter =
  (distance: number): Condition =>
  (tree, token) =>
    tree.role(token - distance) === Role.DeclaredParameter;
const closesEarlierLine: Condition = (tree, token) => tree.parent(token) < tree.tokens.lineFirst[token];
const isInAssertion: Condition = (tree, token) => tree.kind(tree.parent(token)) === Kind.Assert;

/** Whether a space stands before this bracket where a command could start, as in `f (a), b` or `x = f [0]`. */
function mayOpenArgument(tree: BraceTree, token: number): boolean {
  return tree.tokens.blanks[token] > 0 && tree.isStatement(tree.itemOf(token));
}

/** Whether the gap before `token` is one that the first rules below leave alone, because it may have a meaning. */
export function isInDoubt(tree: BraceTree, token: number): boolean {
  const [left, right] = [tree.role(token - 1), tree.role(token)];
  if (left === Role.Joint || right === Role.Joint) return !tree.isTrivia(token);
  return CALLABLE.includes(left) && OPENS_ARGUMENT.includes(right) && mayOpenArgument(tree, token);
}

/**
 * Whether the line, or the first one inside it, has lost its indentation. A script has few operators, so this may be the
 * only sign that `stage('Build'){` was typed in haste.
 */
export function isFlat(tree: BraceTree, first: number): boolean {
  const { blanks, lineFirst } = tree.tokens;
  if (blanks[first] > 0) return false;
  let next = first;
  while (next < tree.readableTo && lineFirst[next] === first) next++;
  const isInside = (token: number): boolean =>
    !tree.isTrivia(token) && (tree.isBody(token) || tree.bracketOf(tree.headOf(token)) !== ROOT);
  return isInside(first) || (next > first && lineFirst[next] === next && blanks[next] === 0 && isInside(next));
}

const closesClosure: Condition = (tree, token) => tree.role(tree.parent(token)) === Role.LambdaBody;

/** Java's rules, after those in which Groovy differs. The first rule that fits a gap decides it. */
export const GROOVY_SPACING_RULES: readonly SpacingRule[] = [
  // f -1  f /a/  [:]  *:all
  rule('after a sign whose meaning is in doubt', [Role.Joint], ANY, null),
  rule('before a sign whose meaning is in doubt', ANY, [Role.Joint], null),
  // f (a), b  f [0]  f ++a
  rule('what may open an argument', CALLABLE, OPENS_ARGUMENT, null, mayOpenArgument),
  // *:all  *: all
  rule(
    'after the colon that spreads a map',
    [Role.TypeColon],
    ANY,
    NONE_OR_ONE,
    (tree, token) => tree.role(token - 2) === Role.Joint,
  ),
  // size: 1
  rule('before the colon of a key', ANY, [Role.TypeColon], 'spaceBeforeKeyColon'),
  rule('after the colon of a key', [Role.TypeColon], ANY, 'spaceAfterKey'),
  // when: 'it is fed'
  rule(
    'before the description of a block',
    [Role.LabelColon],
    [Role.Value],
    'spaceAfterLabel',
    (tree, token) => tree.role(token - 2) === Role.DeclaredLabel,
  ),
  // 1..n
  rule('after a range operator', [Role.Binary], ANY, 'spaceAroundRange', after(Kind.Range)),
  rule('before a range operator', ANY, [Role.Binary], 'spaceAroundRange', before(Kind.Range)),
  // for (goat in barn)
  rule('before the in of a loop', ANY, [Role.ForEachColon], true, before(Kind.In)),
  // a == b
  rule('after a comparison', [Role.Binary], ANY, 'spaceAroundComparison', after(Kind.Comparison)),
  rule('before a comparison', ANY, [Role.Binary], 'spaceAroundComparison', before(Kind.Comparison)),
  // def f(size = 1)
  rule('before a default value', [Role.AnnotationAssign], ANY, 'spaceAroundDefaultValue', followsParameter(2)),
  rule(
    'after a parameter with a default',
    ANY,
    [Role.AnnotationAssign],
    'spaceAroundDefaultValue',
    followsParameter(1),
  ),
  // [1, 2]
  rule('after a comma', [Role.Comma], ELEMENTS, 'spaceAfterComma'),
  // [a,
  //  b ]
  rule('the end of a list of several lines', ANY, [Role.CloseInitializer], NONE_OR_ONE, closesEarlierLine),
  // assert(a)  return (a)
  rule('a keyword that looks like a call', [Role.Keyword], [Role.Group], NONE_OR_ONE, after(Kind.Assert, Kind.Return)),
  // assert a: 'why'  assert a : 'why'
  rule('before the message of an assertion', ANY, [Role.TernaryColon], NONE_OR_ONE, isInAssertion),
  // def "feeds the goat" ()
  rule('after a quoted name', [Role.DeclaredMethod], [Role.Parameters], NONE_OR_ONE, after(Kind.String)),
  // all.each {  def f() {
  rule(
    'before the brace of a body or trailing closure',
    [...CALLABLE, Role.CloseHeader, Role.Value, Role.TypeName, Role.DeclaredType],
    BLOCKS,
    'spaceBeforeBrace',
  ),
  // {}  { -> a }  {-> a }
  rule('a closure that is empty or has no parameters', [Role.LambdaBody], [Role.CloseBlock, Role.Arrow], null),
  // {-> a}
  rule(
    'the end of a closure that starts with its arrow',
    ANY,
    [Role.CloseBlock],
    NONE_OR_ONE,
    (tree, token) => tree.role(tree.parent(token) + 1) === Role.Arrow,
  ),
  // { it.size }
  rule('after the brace of a closure', [Role.LambdaBody], ANY, 'spaceInsideBraces'),
  rule('before the end of a closure', ANY, [Role.CloseBlock], 'spaceInsideBraces', closesClosure),
  ...SPACING_RULES,
  // sh 'make'  say !a
  rule('before the argument of a command', [Role.Call], ANY, true),
];
