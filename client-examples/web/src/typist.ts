import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import type { Formatting } from './client/formatting.js';

const KEY_MS = 14;
/** Long enough to see a line fall into place. */
const LINE_MS = 110;

/** Empties the editor and types `sample` with no indentation, by the same path as the user's own keys. */
export async function typeSample(
  view: EditorView,
  formatting: Formatting,
  sample: string,
  signal: AbortSignal,
): Promise<void> {
  const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  view.dispatch({ changes: { from: 0, to: view.state.doc.length }, annotations: isolateHistory.of('full') });
  for (const key of sample.replace(/^[ \t]+/gm, '')) {
    if (isAnimated) await new Promise((resolve) => setTimeout(resolve, key === '\n' ? LINE_MS : KEY_MS));
    if (signal.aborted) return;
    await formatting.type(view, key);
  }
}
