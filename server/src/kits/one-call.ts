import type { Highlight } from '../highlight/positions-bag.js';
import type { Settings } from '../settings/schema.js';
import { Syntax } from '../syntax/syntax.js';
import { checkIndex, checkSpan, checkText } from '../util/checks.js';
import { applyEdits, type Span } from '../text/edit.js';
import { EditorDocument, type Position, type Range } from '../text/editor-document.js';
import './all.js';
import { DocumentColours } from './document-colours.js';
import type { Kit } from './kit.js';
import { getKits, kitForLanguage, loadedKit, PLAIN_TEXT_KIT } from './registry.js';

export interface HighlightOptions {
  /** A kit's id or alias, such as `java`. */
  readonly language: string;
}

export interface FormatOptions extends HighlightOptions {
  /** Offsets, or lines and characters. It is widened to whole lines. */
  readonly range?: Span | Range;
  /** For Java. It is short for the setting of that name. */
  readonly style?: Settings['style'];
  /** These outrank every other source. */
  readonly settings?: Partial<Settings>;
}

/** The text, formatted. */
export function format(text: string, options: FormatOptions): string {
  checkText(text);
  const { id, formatter } = kitOf(options);
  const document = new EditorDocument(text, { languageId: id });
  const ranges = options.range && [spanOf(document, options.range)];
  const settings = options.style === undefined ? options.settings : { ...options.settings, style: options.style };
  const edits = formatter.getEdits(document, { ranges, settings });
  Syntax.discard(document);
  return applyEdits(text, edits);
}

/** The colours of the text, in order and without overlaps. One may span lines. */
export function highlight(text: string, options: HighlightOptions): Highlight[] {
  checkText(text);
  const kit = kitOf(options);
  const colours = new DocumentColours(new EditorDocument(text, { languageId: kit.id }), kit, (error) => {
    throw error;
  });
  colours.refresh();
  return [...colours.bag.getHighlights(0, text.length)];
}

export function kitOf(options: HighlightOptions | undefined): Kit {
  const language = options?.language;
  const kit = typeof language === 'string' && kitForLanguage(language);
  if (kit) return loadedKit(kit);
  const known = [...getKits(), PLAIN_TEXT_KIT].map(({ id }) => id).sort();
  const fault = language === undefined ? 'The language is missing' : `There is no language "${language}"`;
  throw new TypeError(`${fault}. Known: ${known.join(', ')}.`);
}

function spanOf(document: EditorDocument, range: Span | Range): Span {
  const [start, end] = [range.start, range.end].map((edge) => offsetOf(document, edge));
  checkSpan(start, end, document.length);
  return { start, end };
}

/** As in LSP, a position past the end of its line or of the text stands for that end. */
function offsetOf(document: EditorDocument, edge: number | Position): number {
  if (typeof edge !== 'object') return edge;
  checkIndex('Line', edge.line, Infinity);
  checkIndex('Character', edge.character, Infinity);
  return document.offsetAt(edge);
}
