import {
  learnIndentation,
  USUAL_TAB_WIDTH,
  type LearnedStyle,
  type StyleSample,
} from '../../../format/style/habits.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { JavaTree } from '../java-tree.js';
import { DocumentGeometry } from './java-format-support.js';
import { isPlainBlock } from './statement-parts.js';
import { TasteReader } from './taste-habits.js';
import { WrapReader } from './wrap-habits.js';

export function learnJavaStyle(sample: StyleSample): LearnedStyle {
  const java = new JavaTree(sample.syntax);
  const indentation = learnIndentation(sample, (item) => {
    const opener = java.parent(item);
    return isPlainBlock(java.role(opener)) && java.isStatement(item) ? java.itemOf(opener) : ROOT;
  });

  const geometry = new DocumentGeometry(java, sample.tabWidth ?? indentation.tabWidth ?? USUAL_TAB_WIDTH);
  const tastes = new TasteReader(java, geometry);
  const wraps = new WrapReader(java, geometry);
  for (const { first, end } of sample.runs) {
    tastes.read(first, end);
    wraps.read(first, end);
  }
  // A whole document's sample holds the very gap that is being judged, which is no witness for itself.
  return Object.assign(tastes.style(sample.isWholeDocument ? 2 : 1), wraps.style(!sample.isWholeDocument), indentation);
}
