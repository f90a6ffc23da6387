import type { Kit } from '../kits/kit.js';
import { EditorDocument } from '../text/editor-document.js';
import type { Workspace } from './workspace.js';

/** Long enough for the requests that come with opening a file to be served first. */
const DELAY_MS = 30;
const ROUNDS = 6;

/**
 * Types a kit's sample into a scratch document once its first file is open. V8 compiles code only after it has run,
 * so without this the user's first keystrokes would take ten times as long as the later ones.
 */
export function warmUpOnOpen(workspace: Workspace): void {
  const warm = new Set<Kit>();
  workspace.opened.add(({ kit }) => {
    if (kit.typingSample === undefined || warm.has(kit)) return;
    warm.add(kit);
    setTimeout(() => type(kit), DELAY_MS).unref();
  });
}

function type({ formatter, typingSample = '' }: Kit): void {
  const document = new EditorDocument();
  for (let round = 0; round < ROUNDS; round++) {
    // Each round types above the last, so that there is text below the caret too.
    const caret = document.createMark(0);
    for (const text of typingSample) {
      document.insert(caret.offset, text);
      document.applyEdits(formatter.getTypingEdits(document, { text, caret: caret.offset }));
    }
    formatter.getEdits(document, { ranges: [{ start: 0, end: caret.offset }] });
  }
}
