// How often the `google` or `aosp` style gives the very bytes that google-java-format gives.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { googleJavaFormat, library, scratch } from '../peers.mjs';
import { sampleFiles } from '../samples.mjs';

/** That program does not know guarded lines. */
const GUARD = /@formatter:off|spotless:off|GEN-/;

/** Its result for each text, or undefined where it refuses one. */
function references(texts, style) {
  const folder = mkdtempSync(join(scratch(), 'match-'));
  const paths = texts.map((_, i) => join(folder, `File${i}.java`));
  paths.forEach((path, i) => writeFileSync(path, texts[i]));
  const [program, ...args] = [...googleJavaFormat(), '--replace', ...(style === 'aosp' ? ['--aosp'] : []), ...paths];
  const { stderr, error } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw error;
  return paths.map((path) => (stderr.includes(path) ? undefined : readFileSync(path, 'utf8')));
}

/** The shares, in per cent, of a sample whose results are identical, of its results that we keep, and of ours that we keep. */
export async function match(folder, style, count) {
  const { format } = await library();
  const reflow = (text) => format(text, { language: 'java', style });
  const texts = sampleFiles(folder, { count, seed: 1, minLines: 1 })
    .map(({ text }) => text)
    .filter((text) => !GUARD.test(text));
  const results = references(texts, style).flatMap((theirs, i) =>
    theirs === undefined ? [] : [{ theirs, ours: reflow(texts[i]) }],
  );
  const share = (holds) => (100 * results.filter(holds).length) / results.length;
  return {
    files: results.length,
    identical: share(({ theirs, ours }) => ours === theirs),
    kept: share(({ theirs }) => reflow(theirs) === theirs),
    stable: share(({ ours }) => reflow(ours) === ours),
  };
}
