import fc from 'fast-check';

/** Pieces of a string literal's source, each with its value. None can run into the one before it. */
const PIECES = [
  ...['a', 'u0041', '8', ' ', '  ', "'", '//', '*/', 'é', '中', '😀', '\t', '\u3000', '\u2028', '\u00a0'].map(
    (text) => [text, text],
  ),
  ['\\n', '\n'],
  ['\\n', '\n'],
  ['\\r\\n', '\r\n'],
  ['\\r', '\r'],
  ['\\t', '\t'],
  ['\\f', '\f'],
  ['\\s', ' '],
  ['\\"', '"'],
  ['\\"\\"\\"', '"""'],
  ['\\\\', '\\'],
  ['\\0', '\0'],
  ['\\12', '\n'],
  ['\\40', ' '],
  ['\\037', '\x1f'],
  ['\\032', '\x1a'],
  ['\\0611', '11'],
  ['\\351', 'é'],
  ['\\u0041', 'A'],
  ['\\uu00fc', 'ü'],
  ['\\u0020', ' '],
  ['\\u2003', '\u2003'],
  ['\\ud83d\\ude00', '😀'],
  ['\\ud800a', '\ud800a'],
];

const literal = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => ({
  source: `"${pieces.map(([source]) => source).join('')}"`,
  value: pieces.map(([, value]) => value).join(''),
}));

/** A sum of string literals, with the value that Java gives it. */
export const concatenation = fc
  .record({ parts: fc.array(literal, { minLength: 2, maxLength: 4 }), eol: fc.constantFrom('\n', '\r\n') })
  .map(({ parts, eol }) => ({
    eol,
    source: parts.map(({ source }) => source).join(`${eol}      + `),
    value: parts.map(({ value }) => value).join(''),
  }));
