// The file on which editing is measured: javac's Attr.java, and a huge file made of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jdkSources } from './corpus.mjs';
import { once } from './measure.mjs';

const COPIES = 17;

export const NAME = 'Attr.java';

export const smallText = once(() =>
  readFileSync(join(jdkSources(), 'jdk.compiler/com/sun/tools/javac/comp', NAME), 'utf8'),
);

export const largeText = once(
  () =>
    smallText() +
    smallText()
      .replace(/^(package|import) .*\n/gm, '')
      .repeat(COPIES - 1),
);

export const linesOf = (text) => `${text.split('\n').length.toLocaleString('en')} lines`;
