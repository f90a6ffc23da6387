/**
 * What the engine knows of a token before it has a role. Each language numbers its own kinds, and says which class
 * each belongs to: Kotlin's `when` is a `Switch`. The order matters to the range tests below.
 */
export const enum TokenClass {
  Other,
  EndOfText,

  LineComment,
  /** A documentation comment of one line, such as `/// Text`. */
  DocLine,
  BlockComment,
  /** A byte-order mark or the like: it means nothing, but it is never removed. */
  Invisible,

  Number,
  /** A string that may hold line ends. */
  TextBlock,
  OtherLiteral,

  LeftParen,
  RightParen,
  LeftBrace,
  RightBrace,
  RightBracket,
  Semicolon,
  Colon,

  If,
  Else,
  /** `for` or `while`. */
  Loop,
  Do,
  Switch,
  Try,
  Catch,
  Finally,
  /** A keyword that starts an operand, such as `new`. */
  OperandKeyword,
  /** A keyword between two operands, such as `instanceof`. */
  InfixKeyword,
}

/** The `value` of a literal or block comment that is not closed. */
export const UNTERMINATED = 1;

/** The class of each kind of token, by the kind's number. */
export type TokenClasses = Uint8Array;

/** A kind that is not listed is `Other`. */
export function tokenClasses(...rows: [tokenClass: TokenClass, ...kinds: number[]][]): TokenClasses {
  const classes = new Uint8Array(256);
  classes[0] = TokenClass.EndOfText;
  for (const [tokenClass, ...kinds] of rows) for (const kind of kinds) classes[kind] = tokenClass;
  return classes;
}

/** Whether the parser passes over it. */
export function isTriviaClass(tokenClass: TokenClass): boolean {
  return tokenClass >= TokenClass.LineComment && tokenClass <= TokenClass.Invisible;
}

export function isLiteralClass(tokenClass: TokenClass): boolean {
  return tokenClass >= TokenClass.Number && tokenClass <= TokenClass.OtherLiteral;
}
