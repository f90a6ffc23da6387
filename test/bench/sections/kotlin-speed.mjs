import { join } from 'node:path';
import { project } from '../corpus.mjs';
import { compareInPlace, tool } from '../in-place.mjs';
import { largeTexts } from '../joined-files.mjs';
import { ktfmt } from '../peers.mjs';
import { verdict } from '../report.mjs';
import { printPace } from '../typing.mjs';

const SHARE_OF_KTFMT = 1 / 20;

/** Typing in a large Kotlin file, and formatting okio in place. */
export default async function kotlinSpeed() {
  const okio = project('square/okio');
  if (!okio) return void verdict(undefined);
  await printPace('Typing Kotlin', { name: 'Okio.kt', ...largeTexts(join(okio, 'okio/src'), '.kt'), rounds: 3 });
  const peers = [tool('ktfmt', 1, ktfmt(), '--google-style')];
  await compareInPlace('Formatting okio', okio, { suffix: '.kt', peers, limit: SHARE_OF_KTFMT });
}
