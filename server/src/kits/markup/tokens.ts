export type Dialect = 'xml' | 'html';

export enum Kind {
  /** `<name`. Its value is the hash of the name. */
  StartTag = 1,
  /** `</name`. Its value is the hash of the name. */
  EndTag,
  /** Text up to the end of its line, without the blanks around it. */
  Text,
  /** Likewise, in an element such as `script` that holds no tags. */
  RawText,
  CData,
  Comment,
  Instruction,
  /** The DOCTYPE, or anything else that starts with `<!`. */
  Declaration,
  /** A template's value, such as `{{ name }}`. */
  Expression,
  /** A template's statement, such as `{% if x %}`, under which authors may nest lines. */
  Directive,
  /** Text that stays byte for byte and holds no markup: front matter, or a merge conflict's marker and second side. */
  Verbatim,

  /** From here on, the kinds stand inside a tag. The value of this one is the hash of the name. */
  AttributeName,
  Equals,
  AttributeValue,
  /** Template syntax in a tag, or whatever else is no attribute. */
  Opaque,
  /** A merge conflict's marker among the attributes. */
  ConflictInTag,
  TagClose,
  SelfClose,
}

/**
 * A start tag is the parent of its attributes, its `>`, its content and its end tag.
 * An end tag is the parent of its own `>`.
 */
export const enum Role {
  None,
  /** The start tag of an element that never has content. */
  Void,
  /** An end tag or a `/>` that ends its parent. */
  Closing,
}

/** The value of a comment, quoted value or the like that lacks its closing delimiter. */
export const UNTERMINATED = 1;

export const enum Char {
  Tab = 9,
  FormFeed = 12,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Apostrophe = 39,
  Dash = 45,
  Slash = 47,
  Colon = 58,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  CloseBracket = 93,
  Underscore = 95,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
}

export function isInTag(kind: number): boolean {
  return kind >= Kind.AttributeName;
}

export function isText(kind: number): boolean {
  return kind === Kind.Text || kind === Kind.CData;
}

export function isTagEnd(kind: number): boolean {
  return kind >= Kind.TagClose;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isQuote(code: number): boolean {
  return code === Char.Quote || code === Char.Apostrophe;
}

/** The number by which names are compared. */
export function hashName(text: string, start = 0, end = text.length, ignoreCase = false): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    hash = Math.imul(hash ^ (ignoreCase && isLetter(code) ? code | 32 : code), 0x01000193);
  }
  return hash;
}
