import { Bits, Cell, NO_SIGNAL, Step, TOO_WIDE, Wrap, type Flow } from './flow.js';
import { measure } from './measure.js';

/** What stands before a token. */
export const enum Gap {
  /** The flow does not hold the token. */
  Unplaced,
  SameLine,
  /** On the same line, in a group that is all on that line and that the token before is in too. */
  InFlatGroup,
  NewLine,
}

/** Where `print` has put the tokens. */
export interface Printed {
  /** By token. */
  readonly gaps: Uint8Array;
  /** By token: its indentation, or the spaces before it. */
  readonly widths: Int32Array;
  /** By signal: 1 if its break was taken. Of several breaks, the last in a broken group counts. */
  readonly signals: Uint8Array;
}

export interface Page {
  readonly lineWidth: number;
  /** One more than the highest token of the flow. */
  readonly tokenCount: number;
  /** Hears where an elastic token lands, and whether its group is on one line. Returns the width that it takes up. */
  readonly placeElastic?: (token: number, column: number, isFlat: boolean) => number;
}

/** Chooses the breaks of a flow. It takes linear time and no recursion, and it uses the flow up. */
export function print(flow: Flow, { lineWidth, tokenCount, placeElastic }: Page): Printed {
  measure(flow);
  const { cells, length } = flow;
  const gaps = new Uint8Array(tokenCount);
  const widths = new Int32Array(tokenCount);
  const signals = new Uint8Array(flow.signalCount);
  // Of the open groups, the outermost are broken, then come flat ones, and the rest have not reached a break yet.
  const groups: number[] = [];
  let depth = 0;
  let decided = 0;
  let broken = 0;
  // By the number of broken groups: the innermost one's indent, and whether its last part was too long for the line.
  const indents = [0];
  const overflows = [false];
  let column = 0;
  let gap = Gap.SameLine;
  let width = 0;
  let isFlat = false;

  for (let at = 0; at < length; at += Cell.Count) {
    const head = cells[at];
    const step = head & Bits.StepMask;
    if (step <= Step.Elastic) {
      const token = cells[at + Cell.Subject];
      gaps[token] = gap;
      widths[token] = width;
      gap = isFlat ? Gap.InFlatGroup : Gap.SameLine;
      width = 0;
      const taken =
        step === Step.Elastic && placeElastic ? placeElastic(token, column, isFlat) : cells[at + Cell.Width];
      column = Math.min(column + taken, TOO_WIDE);
    } else if (step === Step.Space) {
      width++;
      column++;
    } else if (step === Step.Open) {
      groups[depth++] = at;
    } else if (step === Step.Close) {
      if (decided > --depth) decided = depth;
      if (broken > depth) broken = depth;
    } else {
      if (gap === Gap.InFlatGroup && broken === decided) gap = Gap.SameLine;
      for (; decided < depth && broken === decided; decided++) {
        const group = groups[decided];
        if (column + cells[group + Cell.Width] <= lineWidth) continue;
        indents[broken + 1] = indents[broken] + indentOf(cells, group, signals);
        overflows[++broken] = column + cells[group + Cell.Lead] > lineWidth;
      }
      decided = depth;
      isFlat = broken < depth;
      const spaces = head & Bits.Spaced ? 1 : 0;
      const ahead = cells[at + Cell.Width];
      const fills = ((head >> Bits.WrapShift) & Bits.WrapMask) === Wrap.Fill;
      const breaks = !isFlat && (!fills || overflows[depth] || column + spaces + ahead > lineWidth);
      if (breaks) {
        gap = Gap.NewLine;
        column = width = Math.max(0, indents[depth] + cells[at + Cell.Subject]);
      } else {
        width += spaces;
        column += spaces;
      }
      if (isFlat) continue;
      overflows[depth] = column + ahead > lineWidth;
      signals[head >>> Bits.SignalShift] = breaks ? 1 : 0;
    }
  }
  flow.discard();
  return { gaps, widths, signals };
}

/** What the group that opens at `group` adds to the indent, given the breaks taken so far. */
export function indentOf(cells: Int32Array, group: number, signals: Uint8Array): number {
  const signal = cells[group] >>> Bits.SignalShift;
  const counts = signal === NO_SIGNAL || (signals[signal] === 1) === ((cells[group] & Bits.Inverted) === 0);
  return counts ? cells[group + Cell.Subject] : 0;
}
