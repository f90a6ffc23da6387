import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkText } from './compare.mjs';
import { jsonReader } from './json-reader.mjs';

const RUNS = { seed: 7, numRuns: 300 };
const GAPS = ['', '', '', ' ', '   ', '\t', '\n', '\n      ', ' \r\n', ' // a, b\n', '/* c:{ */', '/* d\n  e */'];

it('keeps the data of documents with any gaps between their tokens', () => {
  const gaps = fc.array(fc.constantFrom(...GAPS), { minLength: 1 });
  const property = fc.property(fc.json({ depthSize: 'medium' }), gaps, (json, between) => {
    let count = 0;
    const text = json.replace(/"(?:\\.|[^"\\])*"|[[\]{}:,]/g, (token) => token + between[count++ % between.length]);
    expect(checkText(jsonReader, text)).toMatchObject({ isReadable: true, fault: undefined });
  });
  fc.assert(property, RUNS);
});

it('keeps every line that JSON.stringify writes', () => {
  const data = fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 });
  const property = fc.property(data, fc.constantFrom(2, 4, '\t'), (value, indent) => {
    expect(checkText(jsonReader, JSON.stringify(value, null, indent))).toMatchObject({ isTidy: true, changes: [] });
  });
  fc.assert(property, RUNS);
});

it('tells changed lines, untidy files and different data', () => {
  const { isTidy, changes } = checkText(jsonReader, '[\n  1,\n2\n]');
  expect({ isTidy, changes }).toEqual({ isTidy: false, changes: [{ number: 3, before: '2', after: '  2' }] });
  expect(jsonReader.read('[1.0, "a b"]')).not.toEqual(jsonReader.read('[1, "a b"]'));
  expect(() => jsonReader.read('[1 2]')).toThrow(/syntax error/);
});
