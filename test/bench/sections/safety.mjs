import { jdkSources, project } from '../corpus.mjs';
import { safety } from '../quality/safety.mjs';
import { score } from '../quality/scores.mjs';
import { printTable, verdict } from '../report.mjs';

const FILES = 200;

/** A label, the folder and the ending of the files. */
const INPUTS = [
  ['the JDK', jdkSources, '.java'],
  ['Kotlin of JetBrains/Exposed', () => project('JetBrains/Exposed'), '.kt'],
  ['Groovy of apache/grails-core', () => project('apache/grails-core'), '.groovy'],
  ['its Gradle scripts', () => project('apache/grails-core'), '.gradle'],
];

/** Formatting whole and damaged files, judged by each language's own parser. */
export default async function safetyOfCode() {
  const rows = [];
  for (const [label, folder, suffix] of INPUTS) {
    const { files, faults } = folder() ? await score(safety, folder(), { files: FILES, suffix, show: 'all' }) : {};
    rows.push([label, files, faults, verdict(files && faults === 0)]);
  }
  printTable('Safety', ['input', 'files', 'faults', 'result'], rows);
}
