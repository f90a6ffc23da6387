import { TOKEN_MODIFIERS } from '../../../server/src/highlight/colour.js';
import { DocumentColours } from '../../../server/src/kits/document-colours.js';
import { JAVA_KIT } from '../../../server/src/kits/java/java-kit.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';

/** A Java document whose colours are kept current. */
export class Coloured {
  document;
  colours;
  highlighter;

  constructor(text) {
    this.document = new EditorDocument(text);
    const createHighlighter = (syntax) => (this.highlighter = JAVA_KIT.createHighlighter(syntax));
    this.colours = new DocumentColours(this.document, { ...JAVA_KIT, createHighlighter });
    this.colours.refresh();
  }

  /** Each highlight in a span, with a colour such as `property.static`. */
  highlights(start = 0, end = this.document.length) {
    this.colours.refresh({ start, end });
    return [...this.colours.bag.getHighlights(start, end)].map(({ start, end, attributes }) => ({
      start,
      text: this.document.slice(start, end),
      colour: [attributes.type, ...TOKEN_MODIFIERS.filter((modifier) => attributes[modifier])].join('.'),
    }));
  }

  /** The colour of each highlight with this text, in order. */
  of(text) {
    return this.highlights()
      .filter((highlight) => highlight.text === text)
      .map(({ colour }) => colour)
      .join(' ');
  }

  /** Replaces the first occurrence of `old`. */
  replace(old, text) {
    const start = this.document.getText().indexOf(old);
    if (start < 0) throw new Error(`The document does not hold ${old}.`);
    this.document.replace(start, start + old.length, text);
    this.colours.refresh();
  }
}

export const colourOf = (name, text) => new Coloured(text).of(name);

export const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');
