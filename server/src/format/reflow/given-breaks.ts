import { Bits, Cell, Step, Wrap, type Flow } from './flow.js';
import { indentOf } from './printer.js';

/** What `indentsAtBreaks` gives for a token that no break stands before. */
export const NO_BREAK = -1;

/**
 * By token: how far it is indented if it starts a line. Unlike `print`, it chooses nothing: the line breaks are those
 * that `startsLine` reports. The flow may end with groups still open, and is used up.
 */
export function indentsAtBreaks(flow: Flow, tokenCount: number, startsLine: (token: number) => boolean): Int32Array {
  const { cells, length } = flow;
  const indents = new Int32Array(tokenCount).fill(NO_BREAK);
  const signals = new Uint8Array(flow.signalCount);
  // Every group around a line break is broken, so all their indents count.
  const groups = [0];
  let indent = NO_BREAK;
  for (let at = 0; at < length; at += Cell.Count) {
    const head = cells[at];
    const step: Step = head & Bits.StepMask;
    if (step <= Step.Elastic) {
      indents[cells[at + Cell.Subject]] = indent;
      indent = NO_BREAK;
    } else if (step === Step.Open) {
      groups.push(groups[groups.length - 1] + indentOf(cells, at, signals));
    } else if (step === Step.Close) {
      groups.pop();
    } else if (step === Step.Break) {
      const wrap: Wrap = (head >> Bits.WrapShift) & Bits.WrapMask;
      if (indent === NO_BREAK || wrap !== Wrap.Fill) {
        indent = Math.max(0, groups[groups.length - 1] + cells[at + Cell.Subject]);
      }
      let next = at;
      while (next < length && (cells[next] & Bits.StepMask) > Step.Elastic) next += Cell.Count;
      signals[head >>> Bits.SignalShift] = Number(next < length && startsLine(cells[next + Cell.Subject]));
    }
  }
  flow.discard();
  return indents;
}
