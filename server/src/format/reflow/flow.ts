import { SpareBuffer } from '../../syntax/spare-buffer.js';

export const enum Step {
  /** A token of a fixed width. */
  Text,
  /** A token whose text depends on the column where it lands, as that of a comment may. */
  Elastic,
  Space,
  Open,
  Close,
  Break,
}

/** When a break starts a new line, given that its group does not fit on one. */
export const enum Wrap {
  /** Always, so a list gets one item a line. */
  Together,
  /** When what follows it does not fit, or what came before it did not. */
  Fill,
  /** Always, and no group around it fits. */
  Hard,
}

/** The numbers that a step takes up in `Flow.cells`. */
export const enum Cell {
  /** The `Step`, and what `Bits` lists. */
  Head,
  /** The token of a text, or the indent of a group or break. */
  Subject,
  /** The width of a text or of a whole group, or from a break to its group's next. */
  Width,
  /** The width of a group up to its own first break. */
  Lead,
  Count,
}

/* eslint-disable @typescript-eslint/no-duplicate-enum-values -- A mask and a shift may be the same number. */
export const enum Bits {
  StepMask = 7,
  WrapShift = 3,
  WrapMask = 3,
  Spaced = 32,
  /** The group is indented if its signal's break was not taken. */
  Inverted = 64,
  SignalShift = 7,
}
/* eslint-enable @typescript-eslint/no-duplicate-enum-values */

/** The width of whatever spans lines. */
export const TOO_WIDE = 1 << 28;

/** The indent of a break whose line starts at column 0. */
export const TO_MARGIN = -TOO_WIDE;

/** Tells whether a break was taken, so that later groups can depend on it. */
export type Signal = number;
export const NO_SIGNAL: Signal = 0;

const FIRST_CAPACITY = 1024;

const spare = new SpareBuffer();

/**
 * Tokens in their order, with the places where a line may break between them, in nested groups. `print` chooses.
 *
 * A group stays on one line if it fits from its first break up to the first break after its end, so a closing `);`
 * counts. Otherwise its own breaks start lines, at its indent plus that of the broken groups around it.
 */
export class Flow {
  cells = new Int32Array(spare.take(FIRST_CAPACITY * Int32Array.BYTES_PER_ELEMENT));
  /** The cells in use. */
  length = 0;
  signalCount = 1;
  /** Whether nothing but the starts of groups has followed a hard break. */
  private isAtLineStart = false;

  newSignal(): Signal {
    return this.signalCount++;
  }

  text(token: number, width: number): void {
    this.add(Step.Text, token, width);
    this.isAtLineStart = false;
  }

  elastic(token: number, usualWidth: number): void {
    this.add(Step.Elastic, token, usualWidth);
    this.isAtLineStart = false;
  }

  space(): void {
    if (!this.isAtLineStart) this.add(Step.Space, 0, 1);
  }

  /** Starts a group. With a signal, the indent counts only if that break was taken, or if `inverted`, was not. */
  open(indent: number, signal = NO_SIGNAL, inverted = false): void {
    this.add(Step.Open | (signal << Bits.SignalShift) | (inverted ? Bits.Inverted : 0), indent, 0);
  }

  close(): void {
    this.add(Step.Close, 0, 0);
    this.isAtLineStart = false;
  }

  /** A place for a line break, which is otherwise a space or nothing. `indent` is on top of the group's. */
  break(wrap: Wrap, spaced: boolean, indent = 0, signal = NO_SIGNAL): void {
    if (this.isAtLineStart && spaced && indent === 0) return;
    const head = Step.Break | (wrap << Bits.WrapShift) | (spaced ? Bits.Spaced : 0) | (signal << Bits.SignalShift);
    this.add(head, indent, 0);
    this.isAtLineStart = wrap === Wrap.Hard;
  }

  /** Lets `write` add steps in front of the groups that have just been opened. */
  beforeOpenGroups(write: () => void): void {
    const end = this.length;
    let start = end;
    while (start > 0 && (this.cells[start - Cell.Count] & Bits.StepMask) === Step.Open) start -= Cell.Count;
    if (start === end) return write();
    const opens = this.cells.slice(start, end);
    this.length = start;
    write();
    for (let at = 0; at < opens.length; at += Cell.Count) this.add(opens[at], opens[at + Cell.Subject], 0);
  }

  /** Takes back the steps since `length` had this value. */
  truncate(length: number): void {
    this.length = length;
    this.isAtLineStart = false;
  }

  /** Lets the next flow have the memory. */
  discard(): void {
    spare.giveBack(this.cells.buffer);
  }

  private add(head: number, subject: number, width: number): void {
    const at = this.length;
    if (at + Cell.Count > this.cells.length) this.grow();
    const { cells } = this;
    cells[at] = head;
    cells[at + Cell.Subject] = subject;
    cells[at + Cell.Width] = width;
    this.length = at + Cell.Count;
  }

  private grow(): void {
    const cells = new Int32Array(2 * this.cells.length);
    cells.set(this.cells);
    this.cells = cells;
  }
}
