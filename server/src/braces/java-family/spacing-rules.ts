import { PADDING_RULES } from '../spacing/padding-rules.js';
import { isBlockOpener, isDeclaredName, Role } from '../role.js';
import { keywordParen, NONE_OR_ONE, rolesFrom, rule, type SpacingRule } from '../spacing/spacing-rule.js';
import { Kind } from './kind.js';
import './settings.js';

const ANY = rolesFrom(Role.DeclaredType, Role.Count - 1);
const WORDS = rolesFrom(Role.DeclaredType, Role.CaseKeyword);
const DECLARED_NAMES = WORDS.filter(isDeclaredName);
const BLOCKS = ANY.filter(isBlockOpener);
const ANGLES = [Role.TypeArguments, Role.MethodTypeParameters, Role.CallTypeArguments];
const CLOSE_PARENS = [Role.CloseParen, Role.CloseHeader];
const SEPARATORS = [Role.Comma, Role.TypeArgumentComma, Role.Semicolon, Role.HeaderSemicolon, Role.LabelColon];
const OPERATORS = [Role.Binary, Role.OperatorRest, Role.Assign, Role.TernaryQuestion, Role.TernaryColon, Role.Arrow];
const KEYWORDS = [Role.Keyword, Role.Modifier, Role.HeaderKeyword, Role.ClauseKeyword, Role.CaseKeyword];
const ENDS_OF_PHRASES = [...WORDS, ...CLOSE_PARENS, Role.CloseIndex, Role.CloseAngle, Role.CloseBlock, Role.Wildcard];

function isArithmetic(kind: Kind): boolean {
  return kind === Kind.Sign || kind === Kind.Star || kind === Kind.Slash || kind === Kind.OtherOperator;
}

const followsAnnotation: SpacingRule['when'] = (tree, token) => tree.endsAnnotation(token - 1);
const followsDimension: SpacingRule['when'] = (tree, token) => tree.kind(token - 1) === Kind.RightBracket;
const followsNew: SpacingRule['when'] = (tree, token) => tree.kind(token - 1) === Kind.New;

/** The first rule that fits a gap decides it. A gap that none claims stays as it is, as do all those around an error. */
export const SPACING_RULES: readonly SpacingRule[] = [
  // a >> b
  rule('a shift is one operator', ANY, [Role.OperatorRest], false),
  // {}  { }
  rule('empty braces', [...BLOCKS, Role.Initializer], [Role.CloseBlock, Role.CloseInitializer], null),
  // {{  }}
  rule('double braces open', [Role.AnonymousBody], [Role.Block], null),
  rule('double braces close', [Role.CloseBlock], [Role.CloseBlock], null),
  // for (;;)  for (; ; )  while (spin()) ;
  rule(
    'an empty part of a header',
    [Role.Header, Role.HeaderSemicolon],
    [Role.HeaderSemicolon, Role.CloseHeader],
    NONE_OR_ONE,
  ),
  rule(
    'an empty statement',
    [...BLOCKS, Role.CloseHeader, Role.Semicolon, Role.Comma, Role.LabelColon],
    [Role.Semicolon],
    NONE_OR_ONE,
  ),
  // f(a, b);  case 1:
  rule('nothing before a separator', ANY, SEPARATORS, false),
  ...PADDING_RULES,
  // {1, 2, }
  rule(
    'a spaced trailing comma',
    [Role.Comma],
    [Role.CloseInitializer],
    null,
    (tree, token) => tree.tokens.blanks[token] > 0,
  ),
  // {1, 2}
  rule('after an initializer brace', [Role.Initializer], ANY, 'spaceInsideInitializerBraces'),
  rule('before an initializer closes', ANY, [Role.CloseInitializer], 'spaceInsideInitializerBraces'),
  // List<T>
  rule('nothing after a tight bracket', ANGLES, ANY, false),
  rule('nothing before a tight closer', ANY, [Role.CloseAngle, Role.CloseCallAngle], false),
  // Map<K, V>
  rule('between type arguments', [Role.TypeArgumentComma], ANY, 'spaceAfterTypeArgumentComma'),
  // f(a, b)  a(); b();
  rule('a space after a separator', SEPARATORS, ANY, true),
  // @A(b = 1)
  rule('before an annotation value', [Role.AnnotationAssign], ANY, 'spaceAroundAnnotationEquals'),
  rule('after an annotation element', ANY, [Role.AnnotationAssign], 'spaceAroundAnnotationEquals'),
  // for (T t : all)
  rule('before a for-each colon', ANY, [Role.ForEachColon], 'spaceBeforeForEachColon'),
  // a + b
  rule('after an arithmetic operator', [Role.Binary], ANY, 'spaceAroundArithmetic', (tree, token) =>
    isArithmetic(tree.kind(token - 1)),
  ),
  rule('before an arithmetic operator', ANY, [Role.Binary], 'spaceAroundArithmetic', (tree, token) =>
    isArithmetic(tree.kind(token)),
  ),
  // a == b  a ? b : c  x -> y
  rule('a space after an operator', [...OPERATORS, Role.ForEachColon], ANY, true),
  rule('a space before an operator', ANY, OPERATORS, true),
  // (int) n
  rule('after a cast', [Role.CloseCast], ANY, 'spaceAfterCast'),
  // - -a
  rule('signs stay apart', [Role.Prefix], [Role.Prefix], null),
  // this.<T>f()
  rule('after the type arguments of a call', [Role.CloseCallAngle], ANY, 'spaceAfterCallTypeArguments'),
  // !a  a.b  A::b  @A
  rule('nothing after a prefix', [Role.Prefix, Role.Dot, Role.DoubleColon, Role.At], ANY, false),
  // String @A []  String @A...
  rule('after a type annotation', ANY, [Role.Index, Role.Ellipsis], NONE_OR_ONE, followsAnnotation),
  // a++  a.b  A::b  a[i]  T...
  rule('nothing before a suffix', ANY, [Role.Postfix, Role.Dot, Role.DoubleColon, Role.Index, Role.Ellipsis], false),
  // new int[] {1}
  rule('before an initializer', [Role.CloseIndex], [Role.Initializer], 'spaceBeforeInitializerBrace', followsDimension),
  // void f() { go(); }
  rule('a space before a brace', ANY, [...BLOCKS, Role.CloseBlock], true),
  rule('a space after a brace', BLOCKS, ANY, true),
  // if (a)
  keywordParen(Kind, Kind.If, 'spaceBeforeIfParen'),
  keywordParen(Kind, Kind.For, 'spaceBeforeForParen'),
  keywordParen(Kind, Kind.While, 'spaceBeforeWhileParen'),
  keywordParen(Kind, Kind.Switch, 'spaceBeforeSwitchParen'),
  keywordParen(Kind, Kind.Try, 'spaceBeforeTryParen'),
  keywordParen(Kind, Kind.Catch, 'spaceBeforeCatchParen'),
  keywordParen(Kind, Kind.Synchronized, 'spaceBeforeSynchronizedParen'),
  // void f()
  rule('before parameters', DECLARED_NAMES, [Role.Parameters], 'spaceBeforeDeclarationParen'),
  // f()  new A<>()
  rule('before arguments', [Role.Call, Role.TypeName, Role.CloseAngle], [Role.Arguments], 'spaceBeforeCallParen'),
  // @A(1)  LOW(1)  record R<T>(T t)
  rule('nothing before other lists', ANY, [Role.AnnotationArguments, Role.Arguments, Role.Parameters], false),
  // new <T>A()
  rule('explicit constructor type arguments', [Role.Keyword], [Role.MethodTypeParameters], null, followsNew),
  // List<T>
  rule('nothing before type arguments', ANY, [Role.TypeArguments], false),
  // return (a)  return -1  static <T>  if (a) b();  T... all
  rule('a space after a keyword', [...KEYWORDS, Role.CloseHeader, Role.Ellipsis], ANY, true),
  // int a  List<T> a  } else  @A @B  a++ instanceof
  rule(
    'a space between words',
    [...ENDS_OF_PHRASES, Role.Postfix],
    [...WORDS, Role.At, Role.MethodTypeParameters, Role.Wildcard],
    true,
  ),
];
