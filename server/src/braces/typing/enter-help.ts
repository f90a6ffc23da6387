import type { NewLine } from '../../format/layers/new-line.js';
import type { BraceSupport } from '../brace-support.js';
import { UNTERMINATED } from '../token-class.js';

/** What Enter adds after some kind of token. It returns whether the line was its business. */
export type EnterHelp = (support: BraceSupport, line: NewLine) => boolean;

/** Whether the token that Enter has left goes on in the new line, or has no end. */
export function isLeftOpen({ tokens }: BraceSupport, { left, start }: NewLine): boolean {
  return tokens.end(left) > start || tokens.value[left] === UNTERMINATED;
}
