import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MEASURED_ENV, median, timed } from '../measure.mjs';
import * as peers from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS, verdict } from '../report.mjs';

const RUNS = 3;
const SHARE_OF_ASTYLE = 0.6;
/** The whole JDK has about four times the code of java.base, so memory that grew with it would be far above this. */
const FLAT_MEMORY = 1.5;
/** For twice the files. Memory that grew with their text would nearly double. */
const FLAT_MEMORY_DOUBLED = 1.25;

function javaFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.java'));
  return names.map((name) => join(folder, name));
}

function describe(folder) {
  const files = javaFiles(folder);
  const bytes = files.reduce((sum, path) => sum + statSync(path).size, 0);
  return `${files.length.toLocaleString('en')} files, ${Math.round(bytes / 1e6)} MB`;
}

/** The seconds that a command takes on fresh copies of `source`. */
async function timeOnCopy(source, commandFor, copies = 1) {
  const copy = join(peers.scratch(), 'batch');
  for (let i = 0; i < copies; i++) cpSync(source, join(copy, String(i)), { recursive: true });
  const [program, ...args] = commandFor(copy, javaFiles(copy));
  let result;
  const time = await timed(
    () => (result = spawnSync(program, args, { cwd: copy, env: MEASURED_ENV, stdio: ['ignore', 'ignore', 'pipe'] })),
  );
  rmSync(copy, { recursive: true });
  if (result.status !== 0) throw new Error(`${program} ${args[0]} failed: ${result.error ?? result.stderr}`);
  return time / 1000;
}

/** Formatting java.base in place, as whole processes. */
export async function batch({ slow }) {
  if (!peers.jdkSources()) return void verdict(undefined);
  const source = join(peers.jdkSources(), 'java.base');
  const tool = (name, runs, program, ...args) => ({
    name,
    runs: program ? runs : 0,
    commandFor: (_, files) => [program, ...args, ...files].flat(),
  });
  const tools = [
    {
      name: 'Plumbline',
      runs: RUNS,
      commandFor: (folder) => [process.execPath, peers.plumbline(), 'format', '--write', folder],
    },
    tool('astyle', RUNS, peers.astyle(), '-q', '-n', '--mode=java', '--style=java', '-p', '-H'),
    ...(slow ? [tool('clang-format', 1, peers.clangFormat(), '-i')] : []),
    ...(slow ? [tool('prettier-java', 1, peers.prettierJava(), '--write')] : []),
    ...(slow ? [tool('google-java-format', 1, peers.googleJavaFormat(), '--replace')] : []),
  ];
  const times = tools.map(() => []);
  // The tools take turns, so that a busy moment does not fall on one of them alone.
  for (let run = 0; run < RUNS; run++) {
    for (const [i, { runs, commandFor }] of tools.entries()) {
      if (run < runs) times[i].push(await timeOnCopy(source, commandFor));
    }
  }
  const rows = tools.map(({ name, runs }, i) => [name, runs, median(times[i])]);
  rows[0].push(...atMost(median(times[0]), median(times[1]), SHARE_OF_ASTYLE, 'astyle'));
  printTable(`Batch: java.base, ${describe(source)}`, ['', 'runs', 'median (s)', ...TARGET_HEADINGS], rows);
}

/** The peak memory of formatting one module, all of them, and all twice. The first ends while V8's heaps still grow. */
export async function jdk() {
  if (!peers.jdkSources()) return void verdict(undefined);
  const report = join(peers.scratch(), 'peak');
  const command = [process.execPath, ...peers.reportingMemoryTo(report), peers.plumbline(), 'format', '--write'];
  const measure = async (name, source, copies = 1) => {
    const time = await timeOnCopy(source, (folder) => [...command, folder], copies);
    return [copies === 1 ? `${name}, ${describe(source)}` : name, time, Number(readFileSync(report, 'utf8'))];
  };
  const part = await measure('java.base', join(peers.jdkSources(), 'java.base'));
  const whole = await measure('all modules', peers.jdkSources());
  const twice = await measure('two copies of all modules', peers.jdkSources(), 2);
  whole.push(...atMost(whole[2], part[2], FLAT_MEMORY, 'java.base'));
  twice.push(...atMost(twice[2], whole[2], FLAT_MEMORY_DOUBLED, 'one copy'));
  printTable('The whole JDK', ['', 'time (s)', 'peak memory (MB)', ...TARGET_HEADINGS], [part, whole, twice]);
}
