import { isDeepStrictEqual } from 'node:util';
import { format } from '../../dist/index.js';

/**
 * Formats `text` twice. `fault` says what went wrong, if anything did; `isReadable` is false if the independent
 * parser refuses the input, and then only the characters other than whitespace are compared.
 */
export function checkText(reader, text) {
  const before = tryReading(reader, text);
  const isReadable = before !== undefined;
  let once, twice;
  try {
    once = format(text, { language: reader.language });
    twice = format(once, { language: reader.language });
  } catch (error) {
    return { isReadable, fault: error.name === 'LimitError' ? undefined : 'failed', detail: error.message };
  }
  let fault;
  if (inkOf(once) !== inkOf(text)) fault = 'text changed';
  else if (isReadable && !isDeepStrictEqual(tryReading(reader, once), before)) fault = 'data changed';
  else if (twice !== once) fault = 'second run changed';
  return { isReadable, fault, isTidy: isReadable && reader.isTidy(text), ...compareLines(text, once) };
}

function tryReading(reader, text) {
  try {
    return { data: reader.read(text.replace(/^\ufeff/, '')) };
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
