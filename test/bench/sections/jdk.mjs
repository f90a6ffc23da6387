import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jdkSources } from '../corpus.mjs';
import { describeFiles, timeOnCopy } from '../in-place.mjs';
import { plumbline, reportingMemoryTo, scratch } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS, verdict } from '../report.mjs';

/** The whole JDK has about four times the code of java.base, so memory that grew with it would be far above this. */
const FLAT_MEMORY = 1.5;

/** Each thread has a heap of its own, and a longer run would get more of them. */
const FORMAT = ['format', '--write', '--threads', '2', '.'];

/** The peak memory of formatting one module, and all of them. */
export default async function jdk() {
  if (!jdkSources()) return void verdict(undefined);
  const report = join(scratch(), 'peak');
  const command = [process.execPath, ...reportingMemoryTo(report), plumbline(), ...FORMAT];
  const measure = async (name, source) => {
    const time = await timeOnCopy(source, () => command);
    return [`${name}, ${describeFiles(source)}`, time, Number(readFileSync(report, 'utf8'))];
  };
  const part = await measure('java.base', join(jdkSources(), 'java.base'));
  const whole = await measure('all modules', jdkSources());
  whole.push(...atMost(whole[2], part[2], FLAT_MEMORY, 'java.base'));
  printTable('The whole JDK', ['', 'time (s)', 'peak memory (MB)', ...TARGET_HEADINGS], [part, whole]);
}
