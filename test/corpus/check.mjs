// Formats every file of some folders in memory and has an independent parser compare the data. Needs a built dist/.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkText } from './compare.mjs';
import { READERS } from './readers.mjs';

const USAGE = 'usage: npm run corpus -- FOLDER... [--show]    (--show prints the changed lines of tidy files)';
const SHOWN_PER_FILE = 3;

const { values, positionals: folders } = parseArgs({ allowPositionals: true, options: { show: { type: 'boolean' } } });
const paths = folders
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
  .sort();
const rows = {};
for (const reader of READERS) {
  const own = paths.filter((path) => reader.extensions.some((extension) => path.toLowerCase().endsWith(extension)));
  if (own.length > 0) rows[reader.language] = summarize(own.map((path) => checkFile(reader, path)));
}
if (Object.keys(rows).length === 0) {
  console.error(folders.length === 0 ? USAGE : `There is no file to check in ${folders.join(', ')}.`);
  process.exit(2);
}
console.table(rows);

function checkFile(reader, path) {
  const bytes = readFileSync(path);
  const { changes = [], ...result } = checkText(reader, reader.decode?.(bytes) ?? bytes.toString());
  if (result.fault) {
    console.log(`${path}: ${result.fault} ${result.detail ?? ''}`);
    process.exitCode = 1;
  }
  if (values.show && result.isTidy && changes.length > 0) {
    console.log(`${path}: ${changes.length} of ${result.lines} lines`);
    for (const { number, before, after } of changes.slice(0, SHOWN_PER_FILE)) {
      console.log(`  ${number}: -${before.slice(0, 120)}\n  ${number}: +${after?.slice(0, 120) ?? ''}`);
    }
  }
  return { lines: 0, ...result, changed: changes.length };
}

function summarize(results) {
  const faults = (name) => results.filter(({ fault }) => fault === name).length;
  const keptShare = (some) => {
    const total = (field) => some.reduce((sum, result) => sum + result[field], 0);
    return Number((100 - (100 * total('changed')) / total('lines')).toFixed(2));
  };
  const tidy = results.filter(({ isTidy }) => isTidy);
  return {
    files: results.length,
    'parser reads': results.filter(({ isReadable }) => isReadable).length,
    ...Object.fromEntries(['failed', 'text changed', 'data changed', 'second run changed'].map((n) => [n, faults(n)])),
    'lines kept %': keptShare(results),
    'tidy files': tidy.length,
    'tidy untouched': tidy.filter(({ changed }) => changed === 0).length,
    'tidy lines kept %': keptShare(tidy),
  };
}
