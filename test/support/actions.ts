import { applyEdits } from '../../server/src/text/edit.js';
import { EditorDocument, EditorManager } from '../../server/src/index.js';
import { withoutMarkers } from './texts.js';

/** The context for a text in which `‸` is the caret, or `«` and `»` bound the selection. */
export function contextAt(marked, kit, more = {}) {
  const start = marked.search(/[‸«]/);
  const end = marked.includes('»') ? marked.indexOf('»') - 1 : start;
  return { document: new EditorDocument(withoutMarkers(marked)), kit, selection: { start, end }, ...more };
}

/** The text after a registered action has run on it. */
export function afterAction(name, marked, kit, more = {}) {
  const context = contextAt(marked, kit, more);
  const text = context.document.getText();
  const edits = EditorManager.getAction(name).run(context);
  if (context.document.getText() !== text) throw new Error(`${name} changed the document itself.`);
  return applyEdits(text, edits);
}
