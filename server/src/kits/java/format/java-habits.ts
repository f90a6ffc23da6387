import { learnIndentation, type LearnedStyle, type StyleSample } from '../../../format/habits.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { JavaTree } from '../java-tree.js';
import { Role } from '../role.js';
import { DocumentGeometry } from './java-format-support.js';
import { TasteReader } from './taste-habits.js';
import { WrapReader } from './wrap-habits.js';

/** For measuring a file that shows no tab width of its own. */
const USUAL_TAB_WIDTH = 4;

export function learnJavaStyle(sample: StyleSample): LearnedStyle {
  const java = new JavaTree(sample.syntax);
  const indentation = learnIndentation(sample, (item) => {
    const opener = java.parent(item);
    const role = java.role(opener);
    const isPlainBlock = role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
    return isPlainBlock && java.isStatement(item) ? java.itemOf(opener) : ROOT;
  });

  const geometry = new DocumentGeometry(java, sample.tabWidth ?? indentation.tabWidth ?? USUAL_TAB_WIDTH);
  const tastes = new TasteReader(java, geometry);
  const wraps = new WrapReader(java, geometry);
  const { breaks } = java.tokens;
  for (const { first, end } of sample.runs) {
    for (let line = first, next = line + 1; line < end; line = next++) {
      while (next < end && breaks[next] === 0) next++;
      if (breaks[line] > 0) wraps.readLine(line);
      tastes.readLine(line, next);
    }
  }
  // A whole document's sample holds the very gap that is being judged, which is no witness for itself.
  return { ...tastes.style(sample.isWholeDocument ? 2 : 1), ...wraps.style(!sample.isWholeDocument), ...indentation };
}
