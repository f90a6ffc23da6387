import { join } from 'node:path';
import { jdkSources } from '../corpus.mjs';
import { names } from '../quality/names.mjs';
import { score } from '../quality/scores.mjs';
import { printTable, verdict } from '../report.mjs';

const FILES = 100;
const MODULES = ['java.base', 'jdk.compiler'];

/** The colours of names, judged by javac. */
export default async function javaNames() {
  if (!jdkSources()) return void verdict(undefined);
  const rows = [];
  for (const module of MODULES) {
    const { count, names: right } = await score(names, join(jdkSources(), module), { files: FILES });
    rows.push([`\`${module}\``, count, right.toFixed(2)]);
  }
  printTable('Colours of names', ['module', 'names', 'right (%)'], rows);
}
