import type { ExtFormatter } from '../format/api/ext-formatter.js';
import type { Highlighter } from '../highlight/highlighter.js';
import type { EditorAction } from '../settings/editor-manager.js';
import type { Fold, Occurrence, OutlineSymbol, Problem } from '../syntax/outline.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span } from '../text/edit.js';

export type { Highlighter } from '../highlight/highlighter.js';
export type { Fold, Occurrence, OutlineSymbol, Problem, SymbolKind } from '../syntax/outline.js';

/** All that Plumbline knows of one language. Positions are offsets. */
export interface Kit {
  /** The kit's language id, such as `java`. It is also the `kit` of its formatter. */
  readonly id: string;
  /** Other ids by which editors call the language. */
  readonly aliases?: readonly string[];
  /** Endings of file names in lower case, such as `.java` or `.classpath`. */
  readonly extensions: readonly string[];
  /** Whole file names in lower case. `jenkinsfile` also stands for variants such as `Jenkinsfile.release`. */
  readonly fileNames?: readonly string[];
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

/** What chooses a kit for a file. It is known before the kit is loaded. */
export type KitNames = Pick<Kit, 'id' | 'aliases' | 'extensions' | 'fileNames'>;

/** Tells layout from meaning in a language. Each function is asked only about text that formatting has changed. */
export interface Comparison {
  /** Whether two texts of a token mean the same. If undefined, only a comment may differ: at the edges of its lines. */
  sameToken?(kind: number, before: string, after: string): boolean | undefined;
  /** For one document, a test of whether the whitespace before a token means the same. Without it, all does. */
  sameGaps?(syntax: Syntax): (token: number, before: string, after: string) => boolean;
}
