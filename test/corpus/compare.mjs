import { isDeepStrictEqual } from 'node:util';
import { format } from '../../dist/index.mjs';
import { splitFixedText } from './fixed-text.mjs';

/**
 * Formats `text` twice. `fault` says what went wrong, if anything did; `isReadable` is false if the independent
 * parser refuses the input, and then only the characters other than whitespace are compared.
 */
export function checkText(reader, text) {
  const { fixed, rest: original } = splitFixedText(text.replace(/^\ufeff/, ''));
  const before = tryReading(reader, original, original);
  const isReadable = before !== undefined;
  let once, twice;
  try {
    once = format(text, { language: reader.language });
    twice = format(once, { language: reader.language });
  } catch (error) {
    return { isReadable, fault: error.name === 'LimitError' ? undefined : 'failed', detail: error.message };
  }
  const result = splitFixedText(once.replace(/^\ufeff/, ''));
  let fault;
  if (inkOf(once) !== inkOf(text)) fault = 'text changed';
  else if (!isDeepStrictEqual(result.fixed, fixed)) fault = 'data changed';
  else if (isReadable && !isDeepStrictEqual(tryReading(reader, result.rest, original), before)) fault = 'data changed';
  else if (twice !== once) fault = 'second run changed';
  return { isReadable, fault, isTidy: isReadable && reader.isTidy(original), ...compareLines(text, once) };
}

function tryReading(reader, text, original) {
  try {
    return { data: reader.read(text, original) };
  } catch {
    return undefined;
  }
}

const inkOf = (text) => text.replace(/[ \t\r\n]+/g, '');

/** Pairs the lines that are not blank by the character at which they start. */
function compareLines(before, after) {
  const results = new Map(linesByInk(after).map(({ ink, line }) => [ink, line]));
  const lines = linesByInk(before);
  const changes = lines
    .filter(({ ink, line }) => results.get(ink) !== line)
    .map(({ ink, line, number }) => ({ number, before: line, after: results.get(ink) }));
  return { lines: lines.length, changes };
}

function linesByInk(text) {
  const lines = [];
  let ink = 0;
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const { length } = inkOf(line);
    if (length > 0) lines.push({ ink, line, number: index + 1 });
    ink += length;
  });
  return lines;
}
