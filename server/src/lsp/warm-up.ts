import { DocumentColours } from '../kits/document-colours.js';
import type { Kit } from '../kits/kit.js';
import { EditorDocument } from '../text/editor-document.js';
import { editsAsJson } from './edits-json.js';
import type { OpenDocument } from './open-document.js';
import type { Workspace } from './workspace.js';

/** Long enough for the requests that come with opening a file to be served first. */
const DELAY_MS = 30;
const TYPING_ROUNDS = 5;
const FORMATTING_MS = 60;
/** A longer document would keep the editor waiting for a single round. */
const LONGEST_FORMATTED = 500_000;

/**
 * Runs a kit's formatter for nothing once its first file is open. V8 compiles code only after it has run, so without
 * this the user's first keystrokes would take ten times as long as the later ones.
 */
export function warmUpOnOpen(workspace: Workspace): void {
  const warm = new Set<Kit>();
  workspace.opened.add((open) => {
    const { kit, document } = open;
    if (kit.typingSample === undefined || warm.has(kit)) return;
    warm.add(kit);
    setTimeout(() => {
      typeSample(kit);
      if (document.length <= LONGEST_FORMATTED) formatForAWhile(open);
    }, DELAY_MS).unref();
  });
}

function typeSample(kit: Kit): void {
  const { formatter, typingSample = '' } = kit;
  const document = new EditorDocument();
  for (let round = 0; round < TYPING_ROUNDS; round++) {
    // Each round types above the last, so that there is text below the caret too.
    const caret = document.createMark(0);
    for (const text of typingSample) {
      document.insert(caret.offset, text);
      document.applyEdits(formatter.getTypingEdits(document, { text, caret: caret.offset }));
    }
    formatter.getEdits(document, { ranges: [{ start: 0, end: caret.offset }] });
  }
  // Colouring shares the formatter's helpers, and V8 throws their code away if it meets that use only later.
  new DocumentColours(document, kit).refresh();
}

/** The user's own code takes the branches that the later requests will. The edits are thrown away. */
function formatForAWhile({ kit, document, positions }: OpenDocument): void {
  try {
    for (const end = Date.now() + FORMATTING_MS; Date.now() < end;) {
      editsAsJson(kit.formatter.getEdits(document), positions);
    }
  } catch {
    // A request that meets the same fault reports it.
  }
}
