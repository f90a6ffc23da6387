import type { BraceSupport } from '../../../braces/brace-support.js';
import { Kind } from '../kind.js';

/** A comment or a `@Suppress` that switches off ktlint's rule against runs of spaces, or all its rules, and its end. */
const SWITCH =
  /ktlint-(disable|enable)(?:[\w :-]{0,200}no-multi-spaces| ?(?:\*\/|$))|"ktlint(?::standard(?::no-multi-spaces)?)?"/gm;

/** The offsets at which the rule goes off and on again, in turn. */
const switches = new WeakMap<BraceSupport, number[]>();

/** Whether the gap before `token` is a run of spaces that its author has told ktlint to leave alone. */
export function isSuppressedPadding(support: BraceSupport, token: number): boolean {
  // One space is enough to set a number to the right.
  const least = support.code.kind(token) === Kind.Number ? 1 : 2;
  if (support.original.widthBefore(token) < least) return false;
  let offsets = switches.get(support);
  if (!offsets) switches.set(support, (offsets = findSwitches(support.writer.document.getText())));
  return offsets.findLastIndex((offset) => offset < support.tokens.start[token]) % 2 === 0;
}

function findSwitches(text: string): number[] {
  const offsets: number[] = [];
  for (const { index, 1: word } of text.includes('ktlint') ? text.matchAll(SWITCH) : []) {
    if ((word === 'enable') === (offsets.length % 2 === 1)) offsets.push(index);
  }
  return offsets;
}
