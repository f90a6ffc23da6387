import { checkIndex } from '../util/checks.js';

/** What the view needs of a document. */
interface Lines {
  readonly length: number;
  readonly lineCount: number;
  lineAt(offset: number): number;
  lineStart(line: number): number;
}

/** A line with its terminator, as it was when it was asked for. */
export class LineElement {
  constructor(
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** Where the line starts. */
  getStartOffset(): number {
    return this.start;
  }

  /** Where the next line starts, or the document ends. */
  getEndOffset(): number {
    return this.end;
  }
}

/** A live view of a document as a list of lines. */
export class RootElement {
  constructor(private readonly document: Lines) {}

  /** The number of lines. */
  getElementCount(): number {
    return this.document.lineCount;
  }

  /** The line that holds an offset. */
  getElementIndex(offset: number): number {
    return this.document.lineAt(offset);
  }

  /** A line, counted from 0. */
  getElement(line: number): LineElement {
    checkIndex('Line', line, this.document.lineCount - 1);
    return new LineElement(this.document.lineStart(line), this.document.lineStart(line + 1));
  }

  /** Always 0. */
  getStartOffset(): number {
    return 0;
  }

  /** The length of the document. */
  getEndOffset(): number {
    return this.document.length;
  }
}
