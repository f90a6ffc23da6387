import { join } from 'node:path';
import { project } from '../corpus.mjs';
import { largeTexts } from '../joined-files.mjs';
import { verdict } from '../report.mjs';
import { printPace } from '../typing.mjs';

/** Typing in a large Groovy file. */
export default async function groovySpeed() {
  const codeNarc = project('CodeNarc/CodeNarc');
  if (!codeNarc) return void verdict(undefined);
  const texts = largeTexts(join(codeNarc, 'src/main/groovy'), '.groovy');
  await printPace('Typing Groovy', { name: 'Rules.groovy', ...texts, rounds: 3 });
}
