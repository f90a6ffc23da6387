import { GuardedRegions } from '../../format/guards/guarded-regions.js';
import type { Problem } from '../../kits/kit.js';
import { difference } from '../../text/difference.js';
import type { Edit, Span } from '../../text/edit.js';
import { MarkBlock } from '../../text/mark-block.js';
import type { OpenDocument } from './open-document.js';

/** Every marker of a generated section holds this. Without it, an edit need not wait for the lexer. */
const MARKER_HINT = 'GEN-';

const MESSAGE = 'This section is generated. The generator will overwrite your change.';

/** Notices the user's own edits in generated sections. Each is reported until it is undone. */
export class GeneratedEdits {
  private sections: { block: MarkBlock; original: string }[] = [];
  private mayHaveSections: boolean;

  constructor(private readonly open: OpenDocument) {
    const { document } = open;
    this.mayHaveSections = document.getText().includes(MARKER_HINT);
    open.beforeEdit.add((edit) => this.mayHaveSections && this.remember(edit));
    document.addChangeListener(({ start, newEnd }) => {
      const from = Math.max(0, start - MARKER_HINT.length);
      const to = Math.min(newEnd + MARKER_HINT.length, document.length);
      this.mayHaveSections ||= document.slice(from, to).includes(MARKER_HINT);
    });
  }

  /** A warning on what differs in each section that is still there. */
  problems(): Problem[] {
    const { document, syntax } = this.open;
    const problems: Problem[] = [];
    this.sections = this.sections.filter(({ block, original }) => {
      const { start, end } = spanOf(block);
      const text = start < end ? document.slice(start, end) : original;
      if (text === original || GuardedRegions.of(syntax).overlapping(start, end).length === 0) {
        block.destroyMarks();
        return false;
      }
      const changed = difference(original, text);
      problems.push({
        start: start + changed.start,
        end: start + changed.newEnd,
        message: MESSAGE,
        severity: 'warning',
      });
      return true;
    });
    return problems;
  }

  private remember(edit: Edit): void {
    const { document, syntax } = this.open;
    const section = GuardedRegions.of(syntax).generatedSectionChangedBy(edit);
    if (!section) return;
    const { start, end } = section;
    if (this.sections.some(({ block }) => block.compare(start, end) & MarkBlock.OVERLAP)) return;
    const block = new MarkBlock(document, document.createMark(start, 'backward'), document.createMark(end, 'backward'));
    this.sections.push({ block, original: document.slice(start, end) });
  }
}

function spanOf(block: MarkBlock): Span {
  return { start: block.getStartOffset(), end: block.getEndOffset() };
}
