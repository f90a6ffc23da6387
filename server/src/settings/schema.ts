/** One setting: its type, its default and what the manual says of it. */
export interface SettingDefinition<T = unknown> {
  readonly type: 'boolean' | 'integer' | 'choice' | 'string';
  /** `null` means that the setting is not set; its description says what happens then. */
  readonly default: T;
  readonly description: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly choices?: readonly string[];
  /** A broader setting whose value applies unless this one comes from a source of at least the same authority. */
  readonly follows?: string;
}

function flag(byDefault: boolean, description: string, follows?: string): SettingDefinition<boolean> {
  return { type: 'boolean', default: byDefault, description, follows };
}

function optionalFlag(description: string, follows?: string): SettingDefinition<boolean | null> {
  return { type: 'boolean', default: null, description, follows };
}

function width(byDefault: number, description: string): SettingDefinition<number> {
  return { type: 'integer', default: byDefault, minimum: 1, maximum: 32, description };
}

function optionalCount(minimum: number, maximum: number, description: string): SettingDefinition<number | null> {
  return { type: 'integer', default: null, minimum, maximum, description };
}

function continuation(of: string): SettingDefinition<number | null> {
  return { ...optionalCount(0, 64, `The continuation indent of ${of}.`), follows: 'continuationIndent' };
}

function keywordParen(keyword: string): SettingDefinition<boolean> {
  return flag(true, `Put a space between \`${keyword}\` and its parenthesis.`, 'spaceBeforeKeywordParen');
}

function choice<const T extends string>(choices: readonly T[], description: string): SettingDefinition<T> {
  return { type: 'choice', default: choices[0], choices, description };
}

function braces(of: string): SettingDefinition<BracePlacement> {
  return choice(['keep', 'sameLine', 'nextLine'], `Where the opening brace of ${of} goes.`);
}

function text(description: string): SettingDefinition<string | null> {
  return { type: 'string', default: null, description };
}

export type BracePlacement = 'keep' | 'sameLine' | 'nextLine';

/** Every setting. Validation, the reference page and the VS Code settings are made from this. */
export const SCHEMA = {
  indentSize: width(4, 'Columns in one level of indentation.'),
  tabWidth: width(8, 'Columns that a tab stands for.'),
  useTabs: flag(false, 'Indent with tabs.'),
  indentCaseLabels: flag(true, 'Indent `case` labels one level from their `switch`.'),

  continuationIndent: optionalCount(0, 64, 'Extra columns of a line that continues another. Unset: two levels.'),
  argumentIndent: continuation('the arguments of a call'),
  parameterIndent: continuation('the parameters of a declaration'),
  chainIndent: continuation('a line that starts with a dot'),
  operatorIndent: continuation('a line that is broken at an operator'),
  nestedOperatorIndent: continuation('such a line, if its expression starts on a continuation line'),
  assignmentIndent: continuation('a line that follows `=` or `->`'),
  throwsIndent: continuation('`throws`, `extends`, `implements` and `permits`'),
  initializerIndent: optionalCount(0, 64, 'The indent of the rows of an array initializer. Unset: one level.'),
  alignArguments: flag(false, 'Align wrapped arguments with the first, if that follows the parenthesis.'),
  alignParameters: flag(false, 'Align wrapped parameters with the first, if that follows the parenthesis.'),
  alignChains: flag(false, 'Align a line that starts with a dot with the first call of its chain.'),
  alignOperators: flag(false, 'Align a wrapped expression in parentheses with its start.'),
  alignment: choice(['keep', 'strict'], "`keep` leaves the author's alignment and nesting; `strict` does not."),

  spaceAfterCast: flag(true, 'Write `(int) n`, not `(int)n`.'),
  spaceBeforeDeclarationParen: flag(false, 'Write `void f ()`, not `void f()`.'),
  spaceBeforeCallParen: flag(false, 'Write `f ()`, not `f()`.'),
  spaceBeforeKeywordParen: flag(true, 'Write `if (`, not `if(`, and likewise for the other keywords.'),
  spaceBeforeIfParen: keywordParen('if'),
  spaceBeforeForParen: keywordParen('for'),
  spaceBeforeWhileParen: keywordParen('while'),
  spaceBeforeSwitchParen: keywordParen('switch'),
  spaceBeforeTryParen: keywordParen('try'),
  spaceBeforeCatchParen: keywordParen('catch'),
  spaceBeforeSynchronizedParen: keywordParen('synchronized'),
  spaceAroundArithmetic: flag(true, 'Write `a + b`, not `a+b`.'),
  spaceInsideParens: flag(false, 'Write `f( a )`, not `f(a)`.'),
  spaceInsideInitializerBraces: optionalFlag('Write `{ 1, 2 }`, not `{1, 2}`. Unset: left as typed.'),
  spaceBeforeInitializerBrace: optionalFlag('Write `new int[] {`, not `new int[]{`. Unset: left as typed.'),
  spaceAroundAnnotationEquals: flag(true, 'Write `@A(b = 1)`, not `@A(b=1)`.'),
  spaceBeforeForEachColon: flag(true, 'Write `for (T t : all)`, not `for (T t: all)`.'),
  spaceAfterTypeArgumentComma: flag(true, 'Write `Map<K, V>`, not `Map<K,V>`.'),

  spaceBeforeColon: flag(false, 'In JSON, write `"a" : 1`, not `"a": 1`.'),
  spaceAfterColon: flag(true, 'In JSON, write `"a": 1`, not `"a":1`.'),
  spaceInsideObjectBraces: optionalFlag('In JSON, write `{ "a": 1 }`, not `{"a": 1}`. Unset: as each pair begins.'),
  spaceInsideArrayBrackets: optionalFlag('In JSON, write `[ 1, 2 ]`, not `[1, 2]`. Unset: as each pair begins.'),
  unindentedElements: text('The XML or HTML elements whose children stand level with them, such as `html, body`.'),

  typeBraces: braces('a class, interface, enum or record'),
  methodBraces: braces('a method or constructor'),
  blockBraces: braces('a statement'),
  openUpWithNextLineBraces: flag(false, 'Where braces are kept, open up run-together code with next-line braces.'),
  elseOnNewLine: optionalFlag('Put `else` on the line after `}`. Unset: left as typed.'),
  catchOnNewLine: optionalFlag('Put `catch` on the line after `}`. Unset: left as typed.'),
  finallyOnNewLine: optionalFlag('Put `finally` on the line after `}`. Unset: left as typed.'),
  maxBlankLines: optionalCount(0, 100, 'The most blank lines in a row. Unset: any number.'),
  lineWidth: optionalCount(20, 10_000, 'Break Java lines that are longer than this. Unset: never.'),

  trimTrailingWhitespace: flag(true, 'Remove blanks at the end of lines. Off by default in unknown languages.'),
  insertFinalNewline: flag(false, 'End the file with a line end.'),
  trimFinalNewlines: flag(false, 'Remove blank lines at the end of the file.'),

  learnStyle: flag(true, "Follow the file's own habits where nothing else is set."),
  continueBlockComments: flag(true, 'Enter in a block comment starts the new line with a star.'),
  continueMarkdownComments: flag(true, 'Enter in a `///` comment starts the new line with `///`.'),
  splitStrings: flag(true, 'Enter in a string literal splits it into two joined by `+`.'),
  formatEditedLinesOnSave: flag(false, 'On saving, format the lines edited since the last save.'),

  semanticTokens: choice(['all', 'names'], '`names` leaves keywords, literals and comments to the editor.'),
  diagnostics: flag(true, 'Report unmatched brackets, unterminated literals and comments, and unpaired markers.'),
  eclipseProfile: text('The path of an Eclipse formatter profile, absolute or relative to the workspace folder.'),
  endOfLine: choice(['lf', 'crlf', 'cr'], 'The line end that the command line gives a file that has none yet.'),
  charset: text('The encoding in which the command line reads and writes the file. Unset: detected.'),
};

export type SettingName = keyof typeof SCHEMA;
export type Settings = { [Name in SettingName]: (typeof SCHEMA)[Name]['default'] };

export const SETTING_NAMES = Object.keys(SCHEMA) as SettingName[];

export const DEFAULT_SETTINGS = Object.freeze(
  Object.fromEntries(SETTING_NAMES.map((name) => [name, SCHEMA[name].default])) as Settings,
);
