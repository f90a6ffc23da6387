import type { StringSyntax } from './lex/templates.js';
import type { TokenClasses } from './token-class.js';

/** What colours and outlines need to know of a language's kinds of token, besides their classes. */
export interface Lexicon {
  readonly classes: TokenClasses;
  /** Identifiers, and words that are keywords only in some places. The `value` of each is its `hashOfName`. */
  isName(this: void, kind: number): boolean;
  readonly docComment: number;
  readonly importKeyword: number;
  readonly leftBracket: number;
  /** `++` and `--`. */
  readonly increment: number;
  /** Each kind of string or character literal, with what a message calls it. */
  readonly quoted: Readonly<Record<number, string | undefined>>;
  /** Whether a statement needs no semicolon. */
  readonly endsAtLineEnd?: boolean;
  /** Only if strings can hold templates. */
  readonly strings?: StringSyntax;
}
