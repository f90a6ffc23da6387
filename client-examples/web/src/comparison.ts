import { MergeView, unifiedMergeView } from '@codemirror/merge';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, highlightWhitespace, lineNumbers } from '@codemirror/view';
import { byId } from './dom.js';

/** Past these limits, the comparison settles for coarser differences. */
const diffConfig = { scanLimit: 5000, timeout: 500 };

/** As in the style sheet. */
const NARROW = '(width < 820px)';

let shown: MergeView | EditorView | undefined;

/** Shows two texts with their differences marked: side by side, or on a narrow screen in one column. */
export function showComparison(before: Text, after: Text, caption: string): void {
  const parent = byId('sides');
  shown?.destroy();
  byId('caption').textContent = caption;
  if (matchMedia(NARROW).matches) {
    const oldLines = unifiedMergeView({ original: before, mergeControls: false, diffConfig });
    shown = new EditorView({ parent, doc: after, extensions: [viewer('Before and after'), oldLines] });
  } else {
    const a = { doc: before, extensions: viewer('Before') };
    const b = { doc: after, extensions: viewer('After') };
    shown = new MergeView({ parent, a, b, diffConfig });
  }
}

/** Long lines scroll. Wrapped, they would look like the formatter's work. */
function viewer(label: string): Extension {
  return [
    lineNumbers(),
    highlightWhitespace(),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}
