import { isBlockOpener, isDeclaredName, Role } from '../../../braces/role.js';
import {
  after,
  before,
  keywordParen,
  NONE_OR_ONE,
  rolesFrom,
  rule,
  type SpacingRule,
} from '../../../braces/spacing/spacing-rule.js';
import { isArithmetic, isName, Kind } from '../kind.js';

/** A gap beside a `Joint` is never touched: `return@a` and `return @a` are different programs. */
const ANY = rolesFrom(Role.DeclaredType, Role.Count - 1).filter((role) => role !== Role.Joint);
const WORDS = rolesFrom(Role.DeclaredType, Role.CaseKeyword);
const BLOCKS = ANY.filter(isBlockOpener);
const PARENS = rolesFrom(Role.Arguments, Role.Group);
const CLOSE_PARENS = [Role.CloseParen, Role.CloseHeader];
const SEPARATORS = [Role.Comma, Role.TypeArgumentComma, Role.Semicolon];
const OPERATORS = [Role.Binary, Role.Assign, Role.Arrow, Role.ForEachColon];
const CLOSERS = [...CLOSE_PARENS, Role.CloseIndex, Role.CloseAngle, Role.CloseBlock];

/**
 * The first rule that fits a gap decides it. A gap that none claims stays as it is, as do all those around an error.
 * None may claim the gap after an annotation's name: `@A(b)` has arguments, and `@A (b) -> C` is an annotated type.
 */
export const SPACING_RULES: readonly SpacingRule[] = [
  // {}  { }
  rule('empty braces', BLOCKS, [Role.CloseBlock], null),
  // while (spin()) ;  A, ;
  rule('an empty statement', [...BLOCKS, Role.CloseHeader, Role.Semicolon, Role.Comma], [Role.Semicolon], null),
  // f(a, b)
  rule('nothing before a separator', ANY, SEPARATORS, false),
  // f()
  rule('empty parentheses', PARENS, CLOSE_PARENS, false),
  // f(a)
  rule('after an opening parenthesis', PARENS, ANY, 'spaceInsideParens'),
  rule('before a closing parenthesis', ANY, CLOSE_PARENS, 'spaceInsideParens'),
  // a[i]  List<T>
  rule('nothing after a tight bracket', [Role.Index, Role.TypeArguments, Role.MethodTypeParameters], ANY, false),
  rule('nothing before a tight closer', ANY, [Role.CloseIndex, Role.CloseAngle], false),
  // { it.size }
  rule('after a brace', BLOCKS, ANY, 'spaceInsideBraces'),
  rule('before a closing brace', ANY, [Role.CloseBlock], 'spaceInsideBraces'),
  // f(a, b)  Map<K, V>  size: Int  class A : B
  rule('a space after a separator', [...SEPARATORS, Role.TypeColon, Role.ClauseKeyword], ANY, true),
  rule('before the colon of a type', ANY, [Role.TypeColon], 'spaceBeforeTypeColon'),
  rule('before the colon of a supertype', ANY, [Role.ClauseKeyword], 'spaceBeforeSupertypeColon', before(Kind.Colon)),
  // 1..n
  rule('after a range operator', [Role.Binary], ANY, 'spaceAroundRange', after(Kind.Range)),
  rule('before a range operator', ANY, [Role.Binary], 'spaceAroundRange', before(Kind.Range)),
  // a + b
  rule('after an arithmetic operator', [Role.Binary], ANY, 'spaceAroundArithmetic', (tree, token) =>
    isArithmetic(tree.kind(token - 1)),
  ),
  rule('before an arithmetic operator', ANY, [Role.Binary], 'spaceAroundArithmetic', (tree, token) =>
    isArithmetic(tree.kind(token)),
  ),
  // id("a") version("1")  a to (b)
  rule('an infix call that looks like a plain one', [Role.Binary], [Role.Group], NONE_OR_ONE, (tree, token) =>
    isName(tree.kind(token - 1)),
  ),
  // a ?: b  a to b  x -> y
  rule('a space after an operator', OPERATORS, ANY, true),
  rule('a space before an operator', ANY, OPERATORS, true),
  // - -a  a!! !!
  rule('signs stay apart', [Role.Prefix], [Role.Prefix], null),
  // !a  a?.b  A::b  @A
  rule('nothing after a prefix', [Role.Prefix, Role.Dot, Role.DoubleColon, Role.At], ANY, false),
  // if (a) -1 else [b]  return (a)
  rule('a space after a header', [Role.CloseHeader], ANY, true),
  // a!!  Int?  a.b  A::b  a[i]  List<T>
  rule('nothing before a suffix', ANY, [Role.Postfix, Role.Dot, Role.DoubleColon, Role.TypeArguments], false),
  rule('nothing before an index', [Role.Name, Role.Member, Role.Value, Role.Postfix, ...CLOSERS], [Role.Index], false),
  // fun f() {  all.map {
  rule('a space before a brace', ANY, BLOCKS, true),
  // if (a)
  keywordParen(Kind, Kind.If, 'spaceBeforeIfParen'),
  keywordParen(Kind, Kind.For, 'spaceBeforeForParen'),
  keywordParen(Kind, Kind.While, 'spaceBeforeWhileParen'),
  keywordParen(Kind, Kind.When, 'spaceBeforeSwitchParen'),
  keywordParen(Kind, Kind.Catch, 'spaceBeforeCatchParen'),
  // fun(a: A)  fun (a: A)  suspend () -> Unit  context(a: A)
  rule('an anonymous function', [Role.Keyword], [Role.Parameters], null, after(Kind.Fun)),
  rule('between a modifier and a parenthesis', [Role.Modifier], PARENS, null),
  // fun f()  get()
  rule('before parameters', WORDS.filter(isDeclaredName), [Role.Parameters], 'spaceBeforeDeclarationParen'),
  // f()
  rule('before arguments', [Role.Call], [Role.Arguments], 'spaceBeforeCallParen'),
  // LOW(1)  class A<T>(t: T) : B<T>()
  rule('nothing before other lists', ANY, [Role.Arguments, Role.Parameters], false),
  // `this @A` is no `this@A`.
  rule('between a word and an annotation', WORDS, [Role.At], null),
  // return (a)  return -1  fun <T>
  rule('a space after a keyword', [Role.Keyword, Role.Modifier], ANY, true),
  // val a  } else  fun <T> f  @A(1) @B
  rule('a space between words', [...WORDS, ...CLOSERS, Role.Postfix], [...WORDS, Role.At], true),
];
