import { once } from './once.js';

const NON_ASCII = /[^\0-\x7f]/;

/**
 * Gives the pattern to use on a text. One with Unicode classes takes milliseconds to make and to compile, so text that
 * is all ASCII gets `ascii`, which must match the same there.
 */
export function unicodePattern(ascii: RegExp, makeFull: () => RegExp): (text: string) => RegExp {
  const full = once(makeFull);
  return (text) => (NON_ASCII.test(text) ? full() : ascii);
}
