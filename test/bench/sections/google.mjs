import { join } from 'node:path';
import { describeProject, jdkSources, project } from '../corpus.mjs';
import { compareInPlace, tool } from '../in-place.mjs';
import { googleJavaFormat } from '../peers.mjs';
import { match } from '../quality/match.mjs';
import { printTable, verdict } from '../report.mjs';

const SHARE_OF_PEER = 0.1;
const SAMPLE = 300;
const [LEAST_IDENTICAL, LEAST_KEPT] = [99, 99.5];

/** None of them uses google-java-format, and no rule was tuned on them. */
const PROJECTS = [
  'mapstruct/mapstruct',
  'CaffeineMC/sodium',
  'java-native-access/jna',
  'graphql-java/graphql-java',
  'apache/commons-compress',
];

/** The `google` and `aosp` styles beside google-java-format: the time for java.util, and how often the bytes match. */
export default async function google({ slow }) {
  if (!jdkSources() || !googleJavaFormat()) return void verdict(undefined);
  const base = join(jdkSources(), 'java.base');
  await compareInPlace('Reflowing java.util', join(base, 'java/util'), {
    flags: ['--style', 'google'],
    peers: [tool('google-java-format', 3, googleJavaFormat(), '--replace')],
    limit: SHARE_OF_PEER,
  });
  if (!slow) return;
  const folders = [
    ['java.base', base],
    ...PROJECTS.filter(project).map((name) => [describeProject(name), project(name)]),
  ];
  const rows = [];
  for (const [name, folder] of folders) {
    for (const style of ['google', 'aosp']) {
      const { files, identical, kept, stable } = await match(folder, style, SAMPLE);
      const shares = [identical, kept, stable].map((share) => share.toFixed(1));
      rows.push([name, style, files, ...shares, verdict(identical >= LEAST_IDENTICAL && kept >= LEAST_KEPT)]);
    }
  }
  printTable('The same bytes', ['code', 'style', 'files', 'identical (%)', 'kept (%)', 'stable (%)', 'result'], rows);
}
