import { expect, test } from 'vitest';
import { withTables } from './report.mjs';

const rows = [
  ['', 'ms', 'result'],
  ['key', '$1', 'pass'],
];
const table = '| | ms |\n| --- | --- |\n| key | $1 |\n';

test.each([
  ['an old table', '<!-- table: A -->\n\n| old |\n| --- |\n\nText.\n', `<!-- table: A -->\n\n${table}\nText.\n`],
  ['nothing', '<!-- table: A -->\n\nText.\n', `<!-- table: A -->\n\n${table}\nText.\n`],
  ['the end of the page', '<!-- table: A -->\n', `<!-- table: A -->\n\n${table}`],
])('a table takes the place of %s below its marker', (_, page, text) => {
  expect(withTables(page, new Map([['A', rows]]))).toEqual({ text, unplaced: [] });
});

test('a table that was not measured stays, and one without a marker is named', () => {
  const page = '<!-- table: B -->\n\n| old |\n| --- |\n';
  expect(withTables(page, new Map([['A', rows]]))).toEqual({ text: page, unplaced: ['A'] });
});
