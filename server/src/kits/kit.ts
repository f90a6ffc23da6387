import type { ExtFormatter } from '../format/api/ext-formatter.js';
import type { PositionsBag } from '../highlight/positions-bag.js';
import type { EditorAction } from '../settings/editor-manager.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span } from '../text/edit.js';

/** All that Plumbline knows of one language. Positions are offsets. */
export interface Kit {
  /** The kit's language id, such as `java`. It is also the `kit` of its formatter. */
  readonly id: string;
  /** Other ids by which editors call the language. */
  readonly aliases?: readonly string[];
  /** Endings of file names in lower case, such as `.java` or `.classpath`. */
  readonly extensions: readonly string[];
  /** Holds the language's lexer and structure pass, and the layers. */
  readonly formatter: ExtFormatter;
  /** What comments a line out: the text before it and, where comments must be closed, the text after it. */
  readonly comment?: { readonly start: string; readonly end?: string };
  /** @deprecated Nothing reads it. */
  readonly typingSample?: string;
  /** What the check before a file is written needs to know, beyond comparing the tokens' text. */
  readonly comparison?: Comparison;
  readonly actions?: readonly EditorAction[];
  createHighlighter?(syntax: Syntax): Highlighter;
  folds?(syntax: Syntax): Fold[];
  symbols?(syntax: Syntax): OutlineSymbol[];
  occurrences?(syntax: Syntax, offset: number): Occurrence[];
  problems?(syntax: Syntax): Problem[];
  /** Plain text about what stands at `offset`. */
  hover?(syntax: Syntax, offset: number): (Span & { text: string }) | undefined;
  /** The encoding that a file names for itself, given its first bytes as Latin-1. */
  declaredEncoding?(head: string): string | undefined;
}

/** Tells layout from meaning in a language. Each function is asked only about text that formatting has changed. */
export interface Comparison {
  /** Whether two texts of a token mean the same. If undefined, only a comment may differ: at the edges of its lines. */
  sameToken?(kind: number, before: string, after: string): boolean | undefined;
  /** For one document, a test of whether the whitespace before a token means the same. Without it, all does. */
  sameGaps?(syntax: Syntax): (token: number, before: string, after: string) => boolean;
}

/** Colours one document. Its attributes are made by `colour`. */
export interface Highlighter {
  /** The spans to paint again now that the structure has changed in `changed`, if they are more than that span. */
  affectedBy?(changed: Span): Span[];
  /** Adds the highlights that overlap `span` to a merging bag, from which that span has just been cleared. */
  paint(span: Span, bag: PositionsBag): void;
}

/** From the first character of the construct to just after its last. */
export interface Fold extends Span {
  kind?: 'comment' | 'imports' | 'region';
  /** Whether the last line holds a closing bracket or tag, which stays in view. */
  keepsLastLine?: boolean;
  description?: string;
}

export type SymbolKind =
  | 'module'
  | 'package'
  | 'class'
  | 'interface'
  | 'enum'
  | 'struct'
  | 'enumMember'
  | 'constructor'
  | 'method'
  | 'field'
  | 'constant'
  | 'property'
  | 'object'
  | 'array'
  | 'string'
  | 'number'
  | 'boolean'
  | 'null';

export interface OutlineSymbol extends Span {
  name: string;
  detail?: string;
  kind: SymbolKind;
  deprecated?: boolean;
  nameSpan: Span;
  children: OutlineSymbol[];
}

export interface Occurrence extends Span {
  access: 'read' | 'write' | 'text';
}

export interface Problem extends Span {
  message: string;
  severity: 'error' | 'warning';
}
