export { UNTERMINATED } from '../token-class.js';

/**
 * The lexical classes of Java, and those that Groovy adds. The order matters to the range tests below. A word's `value`
 * is its `hashOfName`.
 */
export enum Kind {
  EndOfText,

  LineComment,
  /** A `///` line. */
  MarkdownComment,
  BlockComment,
  DocComment,
  /** Groovy: at the end of a line, which it joins to the next. */
  Backslash,
  /** A byte-order mark, form feed, Ctrl-Z or conflict marker: the parser skips it, and it is never moved or removed. */
  Invisible,

  Identifier,
  /** Groovy: a name that starts with a capital, and so may be a type. */
  Capitalized,
  // Words that are keywords only in some places.
  Var,
  Yield,
  Record,
  Sealed,
  Permits,
  When,
  Module,
  Open,
  Trait,
  /** `requires`, `exports`, `to` and the other words of a module declaration. */
  ModuleWord,

  /** `public`, `protected` or `private`. */
  Access,
  Static,
  Abstract,
  Final,
  Def,
  /** `native`, `transient`, `volatile`, `strictfp` or `non-sealed`. */
  OtherModifier,
  Synchronized,
  Default,

  /** The primitive types and `void`. */
  Primitive,
  Assert,
  Break,
  Case,
  Catch,
  Class,
  Continue,
  Do,
  Else,
  Enum,
  Extends,
  Finally,
  For,
  If,
  Implements,
  Import,
  Instanceof,
  Interface,
  New,
  Package,
  Return,
  Super,
  Switch,
  This,
  Throw,
  Throws,
  Try,
  While,
  As,
  /** Also `!in`. */
  In,
  /** `const` and `goto`. */
  Reserved,

  /** `true`, `false` or `null`. */
  Constant,
  Number,
  Character,
  String,
  /** Groovy: `/a/` or `$/a/$`. */
  Slashy,
  TextBlock,

  LeftParen,
  RightParen,
  LeftBrace,
  RightBrace,
  LeftBracket,
  RightBracket,
  Semicolon,
  Comma,
  Dot,
  Ellipsis,
  At,
  DoubleColon,
  Colon,
  Question,
  Arrow,
  Assign,
  CompoundAssign,
  /** `++` or `--`. */
  Increment,
  /** `!` or `~`. */
  Not,

  /** Always one character, since `>>` may close two type argument lists. */
  Greater,
  GreaterEqual,
  Less,
  /** `+` or `-`. */
  Sign,
  Star,
  Ampersand,
  Bar,
  AndAnd,
  OrOr,
  /** `==`, `!=` or `<=`. */
  Comparison,
  /** `..` or the like. */
  Range,
  Elvis,
  /** Groovy: a `/` that divides. */
  Slash,
  /** `/`, `%`, `^`, `<<` or `**`. */
  OtherOperator,

  Unknown,
}

export function isComment(kind: Kind): boolean {
  return kind >= Kind.LineComment && kind <= Kind.DocComment;
}

/** Whether the parser passes over it. */
export function isTrivia(kind: Kind): boolean {
  return kind >= Kind.LineComment && kind <= Kind.Invisible;
}

export function isName(kind: Kind): boolean {
  return kind >= Kind.Identifier && kind <= Kind.ModuleWord;
}

export function isModifier(kind: Kind): boolean {
  return kind >= Kind.Access && kind <= Kind.Default;
}

export function isLiteral(kind: Kind): boolean {
  return kind >= Kind.Constant && kind <= Kind.TextBlock;
}

export function isQuoted(kind: Kind): boolean {
  return kind >= Kind.Character && kind <= Kind.TextBlock;
}

export function isBinaryOperator(kind: Kind): boolean {
  return kind >= Kind.Greater && kind <= Kind.OtherOperator;
}
