// Measures Plumbline and its peers side by side. Each file in sections/ is a section: its default export prints tables.
import { readdirSync } from 'node:fs';
import { cpus, release, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { timed } from './measure.mjs';
import { missing, peerVersions, plumbline } from './peers.mjs';
import { accuracy } from './quality/accuracy.mjs';
import { names } from './quality/names.mjs';
import { newfile } from './quality/newfile.mjs';
import { safety } from './quality/safety.mjs';
import { score } from './quality/scores.mjs';
import { printTable, verdict, verdicts, writeTables } from './report.mjs';

const PAGE = new URL('../../docs/benchmarks.md', import.meta.url);
const SECTIONS = readdirSync(new URL('sections', import.meta.url)).map((file) => file.replace('.mjs', ''));
const QUALITY = { accuracy, newfile, safety, names };
const USAGE = `usage: npm run bench -- [SECTION...] [--write] [--slow] [--corpus FOLDER]
       npm run bench -- accuracy FOLDER... [--files N] [--seed N] [--suffix .kt] [--show SCORE]
       npm run bench -- newfile FOLDER... [--files N] [--seed N] [--suffix .kt] [--show all]
       npm run bench -- safety FOLDER... [--files N] [--seed N] [--suffix .input] [--show all]
       npm run bench -- names JDK_MODULE_FOLDER... [--files N] [--seed N] [--show all]

Sections: ${SECTIONS.join(', ')}. Without any, all are run.
--write puts the tables into docs/benchmarks.md.
--slow adds clang-format, google-java-format and prettier-java to batch, and the comparison of bytes to google.
--corpus adds real files to markup.

PEERS   a conda prefix that holds the peers, instead of one installed under .cache/
CORPUS  a folder of checkouts, each named as its repository, instead of clones under .cache/
DIST    a built dist/ to measure, instead of the package that is packed and installed for the run`;

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: 'boolean' },
    write: { type: 'boolean' },
    slow: { type: 'boolean' },
    corpus: { ...text, multiple: true },
    files: text,
    seed: text,
    suffix: text,
    show: text,
  },
});
for (const name of ['files', 'seed']) if (name in options) options[name] = Number(options[name]);

const [first, ...folders] = positionals;
if (options.help) console.log(USAGE);
else if (Object.hasOwn(QUALITY, first) && folders.some((word) => !SECTIONS.includes(word))) await measureQuality(first);
else if (positionals.every((name) => SECTIONS.includes(name))) await runSections(first ? positionals : SECTIONS);
else {
  console.error(USAGE);
  process.exitCode = 2;
}

async function runSections(sections) {
  // Installed now, so that no measurement includes it.
  plumbline();
  const durations = [];
  for (const name of sections) {
    const time = await timed(() => runSection(name));
    durations.push(`${name} ${Math.round(time / 1000)} s`);
  }
  // The page names one machine, that of the last whole run.
  if (sections === SECTIONS) printMachine();
  const unplaced = options.write ? writeTables(PAGE) : [];
  for (const title of unplaced) missing.push(`the line <!-- table: ${title} --> in docs/benchmarks.md`);
  if (missing.length > 0) console.log(`\nMissing:\n${missing.map((line) => `- ${line}`).join('\n')}`);
  console.log(`\nTook: ${durations.join(', ')}.`);
  console.log(`Targets: ${verdicts.pass} met, ${verdicts.FAIL} missed, ${verdicts['not measured']} not measured.`);
  if (verdicts.FAIL > 0) process.exitCode = 1;
}

async function runSection(name) {
  try {
    await (await import(`./sections/${name}.mjs`)).default(options);
  } catch (error) {
    console.log(`\n## ${name}\n\n${verdict(false)}: ${error.stack}`);
  }
}

function printMachine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = [`${cpus().length} × ${cpus()[0]?.model}, ${memory}`, `${type()} ${/^[\d.]*/.exec(release())}`];
  printTable(
    'Machine',
    ['cores and memory', 'system', 'Node', 'peers'],
    [[...machine, process.versions.node, peerVersions()]],
  );
}

async function measureQuality(name) {
  const columns = [];
  for (const folder of folders) columns.push(await score(QUALITY[name], folder, options));
  const show = (value = '') => value.toLocaleString('en', { maximumFractionDigits: 2 });
  const figures = [...new Set(columns.flatMap(Object.keys))];
  printTable(
    name,
    ['', ...folders],
    figures.map((figure) => [figure, ...columns.map((column) => show(column[figure]))]),
  );
  if (columns.some(({ faults, errors }) => faults > 0 || errors > 0)) process.exitCode = 1;
}
