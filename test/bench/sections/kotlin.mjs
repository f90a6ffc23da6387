import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../corpus.mjs';
import { compareInPlace, tool } from '../in-place.mjs';
import { ktfmt } from '../peers.mjs';
import { verdict } from '../report.mjs';
import { printPace } from '../typing.mjs';

const SHARE_OF_KTFMT = 1 / 20;
const LARGE = 6000;
const HUGE = 100_000;

/** Typing in a large Kotlin file, and formatting okio in place. */
export default async function kotlin() {
  const okio = project('square/okio');
  if (!okio) return void verdict(undefined);
  const [text, hugeText] = [LARGE, HUGE].map((lines) => joined(join(okio, 'okio/src'), lines));
  await printPace('Typing Kotlin', { name: 'Okio.kt', text, hugeText, rounds: 2 });
  const peers = [tool('ktfmt', 1, ktfmt(), '--google-style')];
  await compareInPlace('Formatting okio', okio, { suffix: '.kt', peers, limit: SHARE_OF_KTFMT });
}

/** No file of okio is that large, so its files are joined, without their heads, over and over. */
function joined(folder, lineCount) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.kt'));
  const bodies = names
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^(package|import|@file).*\n/gm, ''));
  const parts = [];
  for (let i = 0, lines = 0; lines < lineCount; i++) {
    parts.push(bodies[i % bodies.length]);
    lines += parts[i].split('\n').length - 1;
  }
  return parts.join('');
}
