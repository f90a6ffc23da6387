import { Syntax } from '../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

/** The syntax of a new document in a kit's language. */
export const syntaxOf = (kit, text) => Syntax.of(new EditorDocument(text), kit.formatter.language);
