import {
  choice,
  flag,
  list,
  optionalCount,
  optionalFlag,
  usualSpace,
  type SettingDefinition,
} from '../settings/definition.js';
import { defineSettings } from '../settings/schema.js';
import { BODY_KINDS, CONSTRUCTS } from './constructs.js';

export type BracePlacement = 'keep' | 'sameLine' | 'nextLine';

export function continuation(of: string): SettingDefinition<number | null> {
  return { ...optionalCount(0, 64, `The continuation indent of ${of}.`), follows: 'continuationIndent' };
}

export function keywordParen(keyword: string): SettingDefinition<boolean> {
  return flag(true, `Put a space between \`${keyword}\` and its parenthesis.`, 'spaceBeforeKeywordParen');
}

function padding(example: string, rest = ''): SettingDefinition<boolean> {
  return flag(false, `Write \`${example}\`${rest}.`, 'spaceInsideParens');
}

function blankLines(where: string): SettingDefinition<number | null> {
  return { ...optionalCount(0, 100, `The most blank lines in a row ${where}.`), follows: 'maxBlankLines' };
}

function braces(of: string): SettingDefinition<BracePlacement> {
  return choice(['keep', 'sameLine', 'nextLine'], `Where the opening brace of ${of} goes.`);
}

/** What the languages with braces share. */
export const BRACE_SETTINGS = defineSettings('Languages with braces', {
  indentCaseLabels: flag(true, 'Indent `case` labels one level from their `switch`.'),

  continuationIndent: optionalCount(0, 64, 'Extra columns of a line that continues another. Unset: two levels.'),
  argumentIndent: continuation('the arguments of a call'),
  parameterIndent: continuation('the parameters of a declaration'),
  chainIndent: continuation('a line that starts with a dot'),
  operatorIndent: continuation('a line that is broken at an operator'),
  nestedOperatorIndent: continuation('such a line, if its expression starts on a continuation line'),
  conditionIndent: optionalCount(
    0,
    64,
    'The same, in a condition or parentheses that start their own line. Unset: none.',
  ),
  assignmentIndent: continuation('a line that follows `=` or `->`'),
  throwsIndent: continuation('`throws`, `extends`, `implements` and `permits`'),
  initializerIndent: optionalCount(0, 64, 'The indent of the rows of an array initializer. Unset: one level.'),
  deepenBeforeChain: flag(false, 'Add `chainIndent` to the lines inside the first call of a wrapped chain.'),
  indentFromFirstArgument: flag(
    false,
    'Indent a chain or an operator that wraps inside an argument from the first argument, not from its line.',
  ),
  alignArguments: flag(false, 'Align wrapped arguments with the first, if that follows the parenthesis.'),
  alignParameters: flag(false, 'Align wrapped parameters with the first, if that follows the parenthesis.'),
  alignResources: flag(false, 'Align the wrapped resources of a `try` with the first.', 'alignParameters'),
  alignChains: flag(false, 'Align a line that starts with a dot with the first call of its chain.'),
  alignOperators: flag(false, 'Align a wrapped expression in parentheses with its start.'),
  alignment: choice(['keep', 'strict'], "`keep` leaves the author's alignment and nesting; `strict` does not."),

  spaceBeforeDeclarationParen: flag(false, 'Write `void f ()`, not `void f()`.'),
  spaceBeforeCallParen: flag(false, 'Write `f ()`, not `f()`.'),
  spaceBeforeKeywordParen: flag(true, 'Write `if (`, not `if(`, and likewise for the other keywords.'),
  spaceBeforeIfParen: keywordParen('if'),
  spaceBeforeForParen: keywordParen('for'),
  spaceBeforeWhileParen: keywordParen('while'),
  spaceBeforeSwitchParen: keywordParen('switch'),
  spaceBeforeTryParen: keywordParen('try'),
  spaceBeforeCatchParen: keywordParen('catch'),
  spaceAroundArithmetic: usualSpace('Write `a + b`, not `a+b`.'),
  spaceInsideParens: flag(false, 'Write `f( a )`, not `f(a)`, and likewise in all parentheses but those of a cast.'),
  spaceInsideCallParens: padding('f( a )'),
  spaceInsideDeclarationParens: padding('void f( int a )'),
  spaceInsideAnnotationParens: padding('@A( 1 )'),
  spaceInsideKeywordParens: padding('if ( a )', ', and likewise for `for`, `while` and `switch`'),
  spaceInsideTryParens: padding('try ( A a = f() )'),
  spaceInsideCatchParens: padding('catch ( E e )'),
  spaceInsideGroupParens: padding('( a + b ) * c'),
  spaceInsideCastParens: flag(false, 'Write `( int ) n`, not `(int) n`.'),
  spaceInsideIndexBrackets: flag(false, 'Write `a[ i ]`, not `a[i]`.'),
  spaceAroundRange: flag(false, 'Write `1 .. n`, not `1..n`, in Kotlin and Groovy.'),
  spaceInsideBraces: flag(true, 'Write `{ it.size }`, not `{it.size}`, in Kotlin and Groovy.'),
  spaceAroundAnnotationEquals: flag(true, 'Write `@A(b = 1)`, not `@A(b=1)`.'),
  spaceAfterTypeArgumentComma: flag(true, 'Write `Map<K, V>`, not `Map<K,V>`.'),

  typeBraces: braces('a class, interface, enum or record'),
  methodBraces: braces('a method or constructor'),
  blockBraces: braces('a statement'),
  openUpWithNextLineBraces: flag(false, 'Where braces are kept, open up run-together code with next-line braces.'),
  whitesmithsBraces: list(
    BODY_KINDS,
    'The bodies whose braces, on lines of their own, are indented like their contents.',
  ),
  gnuBraces: list(
    BODY_KINDS,
    'The bodies whose braces, on lines of their own, go one level in, and their contents two.',
  ),
  unindentedBodies: list([...BODY_KINDS, 'top-level'], 'The bodies whose contents stand level with their braces.'),
  elseOnNewLine: optionalFlag('Put `else` on the line after `}`. Unset: left as typed.'),
  catchOnNewLine: optionalFlag('Put `catch` on the line after `}`. Unset: left as typed.'),
  finallyOnNewLine: optionalFlag('Put `finally` on the line after `}`. Unset: left as typed.'),

  maxBlankLinesInCode: blankLines('among statements'),
  maxBlankLinesInDeclarations: blankLines('among imports, types and members'),
  maxBlankLinesBeforeClosingBrace: blankLines('before a closing brace'),

  keepTidyLines: flag(false, 'Leave lines that are not sloppy as another formatter laid them out.'),
  leaveAsTyped: list(CONSTRUCTS, 'The [constructs](#constructs-left-as-typed) that stay as they are typed.'),

  continueBlockComments: flag(true, 'Enter in a block comment starts the new line with a star.'),
  splitStrings: flag(true, 'Enter in a string literal splits it into two joined by `+`.'),
});

type BraceSettings = typeof BRACE_SETTINGS;

declare module '../settings/schema.js' {
  interface Schema extends BraceSettings {}
}
