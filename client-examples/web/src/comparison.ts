import { MergeView } from '@codemirror/merge';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightWhitespace, lineNumbers } from '@codemirror/view';
import { byId } from './dom.js';

/** After this long, the comparison settles for coarser differences. */
const DIFF_PATIENCE_MS = 500;

let shown: MergeView | undefined;

/** Shows two texts side by side, with their differences marked. */
export function showComparison(before: Text, after: Text, caption: string): void {
  const side = (doc: Text, label: string): object => ({
    doc,
    extensions: [
      lineNumbers(),
      EditorView.lineWrapping,
      highlightWhitespace(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': label }),
    ],
  });
  shown?.destroy();
  byId('caption').textContent = caption;
  shown = new MergeView({
    a: side(before, 'Before'),
    b: side(after, 'After'),
    parent: byId('sides'),
    diffConfig: { scanLimit: 5000, timeout: DIFF_PATIENCE_MS },
  });
}
