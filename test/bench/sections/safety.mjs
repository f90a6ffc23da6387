import { jdkSources } from '../corpus.mjs';
import { safety } from '../quality/safety.mjs';
import { score } from '../quality/scores.mjs';
import { printTable, verdict } from '../report.mjs';

const FILES = 200;

/** Formatting whole and damaged files, judged by javac. */
export default async function javaSafety() {
  if (!jdkSources()) return void verdict(undefined);
  const { files, faults } = await score(safety, jdkSources(), { files: FILES, show: 'all' });
  printTable('Safety', ['input', 'files', 'faults', 'result'], [['the JDK', files, faults, verdict(faults === 0)]]);
}
