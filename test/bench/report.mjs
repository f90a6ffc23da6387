import { cpus, release, totalmem, type } from 'node:os';

/** How many targets have had each verdict so far. */
export const verdicts = { pass: 0, FAIL: 0, 'not measured': 0 };

export function describeHardware() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB, ${type()} ${release()}, Node ${process.version}`;
}

/** Counts and names the outcome of a target. */
export function verdict(isMet) {
  const name = isMet === undefined ? 'not measured' : isMet ? 'pass' : 'FAIL';
  verdicts[name]++;
  return name;
}

/** The headings of the cells that `atMost` makes. */
export const TARGET_HEADINGS = ['ratio', 'target', 'result'];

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

/** Prints a Markdown table. */
export function printTable(title, headings, rows) {
  const cells = [headings, ...rows].map((row) => headings.map((_, i) => cell(row[i])));
  const widths = headings.map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const [head, ...body] = cells.map((row) => row.map((text, i) => text.padEnd(widths[i])));
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

function cell(value = '') {
  if (typeof value !== 'number') return value;
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}
