// Measures Plumbline and its peers side by side. Needs a built dist/.
// A new section is a function in sections/ that calls `printTable`, and a name in SECTIONS.
import { parseArgs } from 'node:util';
import { Client } from './client.mjs';
import { missing, plumblineServer } from './peers.mjs';
import { accuracy } from './quality/accuracy.mjs';
import { names } from './quality/names.mjs';
import { safety } from './quality/safety.mjs';
import { describeHardware, printTable, verdict, verdicts } from './report.mjs';
import { batch, jdk } from './sections/batch.mjs';
import { endurance } from './sections/endurance.mjs';
import { core } from './sections/library.mjs';
import { limits } from './sections/limits.mjs';
import { markup } from './sections/markup.mjs';
import { pace } from './sections/pace.mjs';
import { pauses } from './sections/pauses.mjs';
import { servers } from './sections/servers.mjs';

const SECTIONS = { pace, pauses, servers, batch, jdk, markup, core, limits, endurance };
const SPEED = ['pace', 'pauses', 'batch'];
const QUALITY = { accuracy, safety, names };
const USAGE = `usage: npm run bench -- [SECTION...] [--speed] [--slow] [--corpus FOLDER]
       npm run bench -- accuracy FOLDER... [--files N] [--seed N] [--show SCORE]
       npm run bench -- safety FOLDER... [--files N] [--seed N] [--suffix .input] [--show all]
       npm run bench -- names JDK_MODULE_FOLDER... [--files N] [--seed N] [--show all]

Sections: ${Object.keys(SECTIONS).join(', ')}. Without any, all are run.
--speed stands for ${SPEED.join(', ')}.
--slow adds clang-format, google-java-format and prettier-java to batch. --corpus adds real files to markup.`;

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: 'boolean' },
    speed: { type: 'boolean' },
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
else if (Object.hasOwn(QUALITY, first) && folders.length > 0) await measureQuality(first);
else if (positionals.every((name) => Object.hasOwn(SECTIONS, name))) {
  const named = [...new Set([...(options.speed ? SPEED : []), ...positionals])];
  await measureSpeed(named.length > 0 ? named : Object.keys(SECTIONS));
} else {
  console.error(USAGE);
  process.exitCode = 2;
}

async function measureSpeed(sections) {
  console.log(`Hardware: ${describeHardware()}`);
  for (const name of sections) {
    await SECTIONS[name](options).catch((error) => console.log(`\n## ${name}\n\n${verdict(false)}: ${error.message}`));
  }
  if (missing.length > 0) console.log(`\nMissing:\n${missing.map((line) => `- ${line}`).join('\n')}`);
  console.log(`\nTargets: ${verdicts.pass} met, ${verdicts.FAIL} missed, ${verdicts['not measured']} not measured.`);
  if (verdicts.FAIL > 0) process.exitCode = 1;
}

async function measureQuality(name) {
  const columns = [];
  for (const folder of folders) {
    columns.push(await Client.with(plumblineServer(), (client) => QUALITY[name](client, folder, options)));
  }
  const show = (value = '') => value.toLocaleString('en', { maximumFractionDigits: 2 });
  const figures = [...new Set(columns.flatMap(Object.keys))];
  printTable(
    name,
    ['', ...folders],
    figures.map((figure) => [figure, ...columns.map((column) => show(column[figure]))]),
  );
  if (columns.some(({ faults, errors }) => faults > 0 || errors > 0)) process.exitCode = 1;
}
