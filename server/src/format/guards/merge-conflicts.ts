import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import type { Mark } from '../../text/mark.js';
import { partitionPoint } from '../../util/partition-point.js';

const OPENER = '<<<<<<<';
const CLOSER = '>>>>>>>';
/** A marker, with the line end before it and the character after it. */
const REACH = OPENER.length + 2;
const AFTER_MARKER = /^[ \r\n]?$/;

interface Marker {
  readonly mark: Mark;
  readonly opens: boolean;
}

/**
 * The unresolved merge conflicts of a document, which formatting leaves as they are. They are found in the text, not
 * in the tokens, so that it works in every kit and inside comments and strings.
 */
export class MergeConflicts {
  private markers: Marker[] = [];

  static of(syntax: Syntax): MergeConflicts {
    return syntax.attachment(MergeConflicts, () => new MergeConflicts(syntax));
  }

  private constructor(private readonly syntax: Syntax) {
    if (syntax.tokens.count > 0) this.search({ start: 0, end: syntax.document.length });
    syntax.addLexListener((span) => this.search(span));
  }

  /** Each conflict's lines, with their line ends, in order. A marker without a partner stands for its own line. */
  blocks(): Span[] {
    this.syntax.lex();
    const { document } = this.syntax;
    const blocks: Span[] = [];
    let isOpen = false;
    for (const { mark, opens } of this.markers) {
      const end = document.lineStart(document.lineAt(mark.offset) + 1);
      if (isOpen && !opens) blocks[blocks.length - 1].end = end;
      else blocks.push({ start: mark.offset, end });
      isOpen = opens;
    }
    return blocks;
  }

  /** Looks again for the markers that a change in `span` may have made or broken. */
  private search(span: Span): void {
    const { document } = this.syntax;
    const [first, last] = [span.start - REACH, span.end + 1];
    const offset = Math.max(0, first - 1);
    const text = document.slice(offset, Math.min(document.length, last + REACH));
    const found: Marker[] = [];
    for (const marker of [OPENER, CLOSER]) {
      for (let at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + marker.length)) {
        const start = offset + at;
        const startsLine = start === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';
        if (!startsLine || start < first || start > last || !AFTER_MARKER.test(text.charAt(at + marker.length))) {
          continue;
        }
        found.push({ mark: document.createMark(start), opens: marker === OPENER });
      }
    }
    const { markers } = this;
    const from = partitionPoint(markers.length, (index) => markers[index].mark.offset < first);
    const to = partitionPoint(markers.length, (index) => markers[index].mark.offset <= last);
    if (from === to && found.length === 0) return;
    for (const { mark } of markers.slice(from, to)) mark.release();
    found.sort((a, b) => a.mark.offset - b.mark.offset);
    this.markers = markers.slice(0, from).concat(found, markers.slice(to));
  }
}
