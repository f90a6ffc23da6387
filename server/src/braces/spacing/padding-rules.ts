import type { BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';
import { rolesFrom, rule, type SpaceSetting, type SpacingRule } from './spacing-rule.js';

const ANY = rolesFrom(Role.DeclaredType, Role.Count - 1);
const OPENERS = rolesFrom(Role.Arguments, Role.Index);
const CLOSERS = rolesFrom(Role.CloseParen, Role.CloseIndex);

/** The gaps just inside a pair of brackets. `keyword` is the one that must stand before the opener. */
function padding(
  of: string,
  openers: Role[],
  closer: Role,
  setting: SpaceSetting,
  keyword?: TokenClass,
): SpacingRule[] {
  const followsKeyword = (tree: BraceTree, opener: number): boolean => tree.classOf(opener - 1) === keyword;
  const closes = (tree: BraceTree, token: number): boolean =>
    keyword ? followsKeyword(tree, tree.parent(token)) : openers.includes(tree.role(tree.parent(token)));
  return [
    rule(
      `at the start of ${of}`,
      openers,
      ANY,
      setting,
      keyword ? (tree, token) => followsKeyword(tree, token - 1) : undefined,
    ),
    // A header that no body without braces can follow, such as that of a `catch`, ends in a plain parenthesis.
    rule(
      `at the end of ${of}`,
      ANY,
      closer === Role.CloseHeader ? [closer, Role.CloseParen] : [closer],
      setting,
      closes,
    ),
  ];
}

/** The spaces inside parentheses and square brackets. Each construct has its own setting, and so its own habit. */
export const PADDING_RULES: readonly SpacingRule[] = [
  // f()  int[]
  rule('empty brackets', OPENERS, CLOSERS, false),
  // f(a)
  ...padding('arguments', [Role.Arguments], Role.CloseParen, 'spaceInsideCallParens'),
  // void f(int a)  (a, b) -> a
  ...padding('parameters', [Role.Parameters, Role.LambdaParameters], Role.CloseParen, 'spaceInsideDeclarationParens'),
  // @A(1)
  ...padding("an annotation's arguments", [Role.AnnotationArguments], Role.CloseParen, 'spaceInsideAnnotationParens'),
  // (a + b) * c
  ...padding('a group', [Role.Group], Role.CloseParen, 'spaceInsideGroupParens'),
  // try (A a = f())
  ...padding('resources', [Role.Header], Role.CloseHeader, 'spaceInsideTryParens', TokenClass.Try),
  // catch (E e)
  ...padding('a catch parameter', [Role.Header], Role.CloseHeader, 'spaceInsideCatchParens', TokenClass.Catch),
  // if (a)
  ...padding('a header', [Role.Header], Role.CloseHeader, 'spaceInsideKeywordParens'),
  // (int) n
  ...padding('a cast', [Role.Cast], Role.CloseCast, 'spaceInsideCastParens'),
  // a[i]
  ...padding('an index', [Role.Index], Role.CloseIndex, 'spaceInsideIndexBrackets'),
];
