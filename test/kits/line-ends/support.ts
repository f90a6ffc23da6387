import { TOKEN_MODIFIERS } from '../../../server/src/highlight/colour.js';
import { DocumentColours } from '../../../server/src/kits/document-colours.js';
import { Syntax } from '../../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';

/** What a kit reads from a text, in a form that is short to write down. */
export function readersOf(kit) {
  const syntaxOf = (text) => Syntax.of(new EditorDocument(text), kit.formatter.language);
  const lines = (symbols, indent) =>
    symbols.flatMap(({ kind, name, detail, children }) => [
      `${indent}${kind} ${name}${detail ? ` · ${detail}` : ''}`,
      ...lines(children, `${indent}  `),
    ]);
  return {
    /** The colour of each highlight that reads `word`, in order. */
    colours: (word, text) => {
      const colours = new DocumentColours(new EditorDocument(text), kit);
      colours.refresh();
      return [...colours.bag.getHighlights(0, text.length)]
        .filter(({ start, end }) => text.slice(start, end) === word)
        .map(({ attributes }) => [attributes.type, ...TOKEN_MODIFIERS.filter((name) => attributes[name])].join('.'))
        .join(' ');
    },
    outline: (text) => lines(kit.symbols(syntaxOf(text)), ''),
    folds: (text) => kit.folds(syntaxOf(text)).map(({ start, end }) => text.slice(start, end)),
    problems: (text) => kit.problems(syntaxOf(text)).map(({ start, message }) => `${start}: ${message}`),
    /** The text with a mark before each occurrence of the name at ‸. */
    occurrences: (marked) => {
      const text = marked.replace('‸', '');
      const starts = kit.occurrences(syntaxOf(text), marked.indexOf('‸')).map(({ start }) => start);
      return starts.reduceRight((result, at) => `${result.slice(0, at)}•${result.slice(at)}`, text);
    },
  };
}
