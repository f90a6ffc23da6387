import { ROOT } from '../../syntax/token-tree.js';
import { NONE, type BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';
import { isPlainBlock } from '../statement-parts.js';

/**
 * An `indentAnchor` for a language in which a file may have little but lambdas, so that those must show the indent too.
 * Such files have few blocks, and one whose head is missing or was pasted without its indent must not outvote the rest.
 */
export function anchorInAnyBlock(code: BraceTree, statement: number, end: number): number {
  const opener = code.parent(statement);
  const role = code.role(opener);
  if (role !== Role.LambdaBody && !isPlainBlock(role)) return ROOT;
  // The statements may hang from parameters that have their own line.
  const first = opener + 1;
  if (code.isItem(first) && !code.isStatement(first) && code.tokens.startsLine(first)) return ROOT;
  const isOwnHead = role === Role.LambdaBody && !code.isItem(opener);
  const anchor = isOwnHead ? code.previousPart(opener) : code.itemOf(opener);
  const { blanks, lineFirst } = code.tokens;
  const indent = blanks[lineFirst[anchor]];
  if (indent === 0 && code.blockOf(opener) !== ROOT) return ROOT;
  const closer = code.links.end[opener] <= end ? code.closerOf(opener) : NONE;
  if (closer === NONE) return anchor;
  // A lambda whose brace ends a line of code may be aligned with anything.
  const isPaired = lineFirst[closer] === closer ? blanks[closer] === indent : role !== Role.LambdaBody;
  return isPaired ? anchor : ROOT;
}
