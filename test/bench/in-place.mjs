// Formatters that rewrite a folder of files, timed as whole processes.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MEASURED_ENV, median, timed } from './measure.mjs';
import { plumbline, scratch } from './peers.mjs';
import { atMost, printTable, TARGET_HEADINGS } from './report.mjs';

function namesIn(folder, suffix) {
  return readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith(suffix) && statSync(join(folder, name)).isFile(),
  );
}

export function describeFiles(folder, suffix = '.java') {
  const names = namesIn(folder, suffix);
  const bytes = names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  return `${names.length.toLocaleString('en')} files, ${Number((bytes / 1e6).toPrecision(bytes < 1e7 ? 2 : 3))} MB`;
}

/** The seconds that a command takes on a fresh copy of the files in `source` that end in `suffix`. */
export async function timeOnCopy(source, commandFor, suffix = '.java') {
  const copy = join(scratch(), 'batch');
  const files = namesIn(source, suffix);
  for (const name of files) {
    mkdirSync(dirname(join(copy, name)), { recursive: true });
    copyFileSync(join(source, name), join(copy, name));
  }
  const [program, ...args] = commandFor(files);
  // astyle takes the current folder from PWD.
  const env = { ...MEASURED_ENV, PWD: copy };
  const options = { cwd: copy, env, stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: Infinity };
  let result;
  const time = await timed(() => (result = spawnSync(program, args, options)));
  rmSync(copy, { recursive: true });
  if (result.status !== 0) throw new Error(`${program} ${args[0]} failed: ${result.error ?? result.stderr}`);
  return time / 1000;
}

/** A peer for `compareInPlace`. It gets the files after `args`. Without a `program`, its row stays empty. */
export function tool(name, runs, program, ...args) {
  return { name, runs: program ? runs : 0, commandFor: (files) => [program, ...args, ...files].flat() };
}

/** Prints the time of `format --write` with `flags` beside that of `peers`. `limit` is a share of the first peer's. */
export async function compareInPlace(title, source, { suffix, flags = [], runs = 3, peers, limit }) {
  const commandFor = () => [process.execPath, plumbline(), 'format', '--write', ...flags, '.'];
  const tools = [{ name: 'Plumbline', runs, commandFor }, ...peers];
  const times = tools.map(() => []);
  // The tools take turns, so that a busy moment does not fall on one of them alone.
  for (let run = 0; tools.some((one) => run < one.runs); run++) {
    for (const [i, one] of tools.entries()) {
      if (run < one.runs) times[i].push(await timeOnCopy(source, one.commandFor, suffix));
    }
  }
  const rows = tools.map((one, i) => [one.name, one.runs, median(times[i])]);
  rows[0].push(...atMost(median(times[0]), median(times[1]), limit, peers[0].name));
  printTable(title, [describeFiles(source, suffix), 'runs', 'median (s)', ...TARGET_HEADINGS], rows);
}
