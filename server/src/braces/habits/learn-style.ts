import { BraceTree } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { DocumentGeometry } from '../geometry.js';
import { learnIndentation, USUAL_TAB_WIDTH, type LearnedStyle, type StyleSample } from '../../format/style/habits.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isPlainBlock } from '../statement-parts.js';
import { TasteReader } from './taste-habits.js';
import { WrapReader } from './wrap-habits.js';

/** The settings that the sampled code of a brace language shows. */
export function learnBraceStyle(sample: StyleSample, { classes, spacing }: Dialect): LearnedStyle {
  const code = new BraceTree(sample.syntax, classes);
  const indentation = learnIndentation(sample, (item) => {
    const opener = code.parent(item);
    return isPlainBlock(code.role(opener)) && code.isStatement(item) ? code.itemOf(opener) : ROOT;
  });

  const geometry = new DocumentGeometry(code.tokens, sample.tabWidth ?? indentation.tabWidth ?? USUAL_TAB_WIDTH);
  const tastes = new TasteReader(code, geometry, spacing);
  const wraps = new WrapReader(code, geometry);
  for (const { first, end } of sample.runs) {
    tastes.read(first, end);
    wraps.read(first, end);
  }
  // In a whole document, the gap that is being judged is among the samples, so it takes a second one to excuse it.
  return Object.assign(tastes.style(sample.isWholeDocument ? 2 : 1), wraps.style(!sample.isWholeDocument), indentation);
}
