/** The lexical classes of Kotlin. The order matters to the range tests below. */
export enum Kind {
  EndOfText,

  LineComment,
  BlockComment,
  DocComment,
  /** A byte-order mark or form feed: it means nothing, but it is never removed. */
  Invisible,

  Identifier,
  /** A name in backticks. */
  QuotedName,
  // Words that are keywords only in some places.
  By,
  Where,
  Get,
  Set,
  Field,
  Init,
  Constructor,
  Import,
  Context,
  Catch,
  Finally,
  /** A visibility or `override`, which no local declaration can have. */
  MemberModifier,
  Enum,
  Companion,
  Suspend,
  OtherModifier,

  Class,
  Interface,
  Object,
  Typealias,
  Fun,
  Val,
  Var,

  Package,
  If,
  Else,
  When,
  For,
  While,
  Do,
  Try,
  Return,
  Throw,
  /** `break` or `continue`. */
  Jump,
  This,
  Super,
  /** `as` or `as?`. */
  As,
  /** `is` or `!is`. */
  Is,
  /** `in` or `!in`. */
  In,

  /** `true`, `false` or `null`. */
  Constant,
  Number,
  Character,
  /** With its templates, which may span lines. */
  String,
  RawString,

  LeftParen,
  RightParen,
  LeftBrace,
  RightBrace,
  LeftBracket,
  RightBracket,
  Semicolon,
  Comma,
  At,
  Dot,
  SafeDot,
  DoubleColon,
  Colon,
  Question,
  Arrow,
  Assign,
  CompoundAssign,
  /** `++` or `--`. */
  Increment,
  Not,
  NotNull,
  Ampersand,

  Elvis,
  /** `&&` or `||`. */
  Logical,
  Less,
  Greater,
  GreaterEqual,
  /** `==`, `!=`, `===`, `!==` or `<=`. */
  Comparison,
  /** `..` or `..<`. */
  Range,
  /** `+` or `-`. */
  Sign,
  Star,
  /** `/` or `%`. */
  Division,

  Unknown,
}

export function isComment(kind: Kind): boolean {
  return kind >= Kind.LineComment && kind <= Kind.DocComment;
}

export function isName(kind: Kind): boolean {
  return kind >= Kind.Identifier && kind <= Kind.OtherModifier;
}

/** Whether it is a modifier when a declaration follows. Elsewhere it is a name. */
export function mayBeModifier(kind: Kind): boolean {
  return kind >= Kind.MemberModifier && kind <= Kind.OtherModifier;
}

export function isDeclarationKeyword(kind: Kind): boolean {
  return kind >= Kind.Class && kind <= Kind.Var;
}

export function isLiteral(kind: Kind): boolean {
  return kind >= Kind.Constant && kind <= Kind.RawString;
}

export function isString(kind: Kind): boolean {
  return kind === Kind.String || kind === Kind.RawString;
}

export function isDot(kind: Kind): boolean {
  return kind === Kind.Dot || kind === Kind.SafeDot;
}

export function isBinaryOperator(kind: Kind): boolean {
  return kind >= Kind.Elvis && kind <= Kind.Division;
}

export function isArithmetic(kind: Kind): boolean {
  return kind >= Kind.Sign && kind <= Kind.Division;
}

/** Whether a line that starts with it goes on with the statement above. */
export function continuesLine(kind: Kind): boolean {
  return isDot(kind) || kind === Kind.Elvis || kind === Kind.Logical || kind === Kind.As;
}
