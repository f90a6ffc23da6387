import { readFileSync, writeFileSync } from 'node:fs';

/** How many targets have had each verdict so far. */
export const verdicts = { pass: 0, FAIL: 0, 'not measured': 0 };

/** The rows of each table printed so far, headings first, by title. */
export const tables = new Map();

/** Counts and names the outcome of a target. */
export function verdict(isMet) {
  const name = isMet === undefined ? 'not measured' : isMet ? 'pass' : 'FAIL';
  verdicts[name]++;
  return name;
}

/** The headings of the cells that `atMost` makes. */
export const TARGET_HEADINGS = ['ratio', 'at most', 'result'];

/** The cells for a figure that may be at most `limit` times the figure `base` of `baseName`. */
export function atMost(figure, base, limit, baseName) {
  const ratio = figure / base;
  const show = (value) => `${cell(value)} ×`;
  const isKnown = !Number.isNaN(ratio);
  return [
    isKnown ? show(ratio) : undefined,
    `${show(limit)} ${baseName}`,
    verdict(isKnown ? ratio <= limit : undefined),
  ];
}

/** Prints a Markdown table. The title is also its name on the page, so it holds nothing that varies. */
export function printTable(title, headings, rows) {
  const cells = [headings, ...rows].map((row) => headings.map((_, i) => cell(row[i])));
  tables.set(title, cells);
  const widths = headings.map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const [head, ...body] = cells.map((row) => row.map((text, i) => text.padEnd(widths[i])));
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

const MARKED_TABLE = /^(<!-- table: (.+) -->)\n(?:\n(?:\|.*\n)+)?/gm;

/** The page with each of `fresh` below its line `<!-- table: TITLE -->`, and the titles that have no such line. */
export function withTables(page, fresh) {
  const unplaced = new Set(fresh.keys());
  const text = page.replace(MARKED_TABLE, (old, marker, title) => {
    unplaced.delete(title);
    return fresh.has(title) ? `${marker}\n\n${forPage(fresh.get(title))}\n` : old;
  });
  return { text, unplaced: [...unplaced] };
}

/** Puts the tables of this run into a page. Returns the titles that have no place there. */
export function writeTables(path) {
  const { text, unplaced } = withTables(readFileSync(path, 'utf8'), tables);
  writeFileSync(path, text);
  return unplaced;
}

/** A reader has the figure and its limit side by side, so the verdict is left out. */
function forPage([headings, ...rows]) {
  return [headings, headings.map(() => '---'), ...rows]
    .map((row) => row.filter((_, i) => headings[i] !== 'result'))
    .map((row) => `|${row.map((text) => (text ? ` ${text} ` : ' ')).join('|')}|`)
    .join('\n');
}

function cell(value = '') {
  if (typeof value !== 'number') return value;
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}
