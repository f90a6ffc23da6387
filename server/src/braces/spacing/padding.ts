import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { TokenClass } from '../token-class.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isBlockOpener, Role } from '../role.js';

/** How many lines of code above and below a line can be aligned with it. */
const NEIGHBOUR_LINES = 3;
/** How many tokens are searched each way, so that very long lines stay cheap. */
const SEARCH_LIMIT = 150;

/** Whether the author gave the gap before `token` another width than `wanted` in order to line something up. */
export function isPadding(tree: BraceTree, geometry: Geometry, token: number, wanted: number): boolean {
  const width = geometry.widthBefore(token);
  const isTabbed = geometry.hasInnerTabBefore(token);
  const inTable = isInTable(tree, geometry, token);
  if (inTable && width > wanted && (width > 1 || tree.role(token) === Role.Comma || tree.isItem(token))) return true;
  if (width < wanted && !(inTable && tree.role(token - 1) === Role.Comma)) return false;
  if (width < wanted && isInTightTable(tree, geometry, token)) return true;
  const mayBeAligned = tree.classOf(token) === TokenClass.Number || tree.role(token) === Role.TypeColon;
  if (width === 1 && !inTable && !mayBeAligned && !isTabbed) return false;

  const { length, role } = tree.tokens;
  const column = geometry.columnOf(token);
  const linesUp = (other: number): boolean => {
    if (isTabbed) {
      return geometry.hasInnerTabBefore(other) && !geometry.startsLine(other) && role[other] === role[token];
    }
    const otherWidth = geometry.widthBefore(other);
    // An empty clause may hold the place of a full one, but not of another empty one.
    if (endsEmptyClause(tree, token) && endsEmptyClause(tree, other)) return false;
    // A single space is padding only beside a wider gap: ` 7,` under `  7,` is not, but over `12,` it is.
    const differs = otherWidth !== width && !geometry.startsLine(other);
    if (width <= 1 && !differs && tree.role(token - 1) !== Role.Index) return false;
    const offset = geometry.columnOf(other) - column;
    if (width < wanted) {
      return role[other - 1] === Role.Comma && endOfCell(tree, other) + offset === endOfCell(tree, token);
    }
    if (offset === 0) return role[other] === role[token] || (width > 1 && role[other - 1] === role[token - 1]);
    return (
      tree.classOf(token) === TokenClass.Number &&
      tree.classOf(other) === TokenClass.Number &&
      offset + length[other] === length[token]
    );
  };
  return hasNeighbour(tree, geometry, token, -1, linesUp) || hasNeighbour(tree, geometry, token, 1, linesUp);
}

/** For the second `;` in `for (int i = 0; ; i++)`, and the like. */
function endsEmptyClause(tree: BraceTree, token: number): boolean {
  const [before, role] = [tree.role(token - 1), tree.role(token)];
  const follows = before === Role.Header || before === Role.HeaderSemicolon;
  return follows && (role === Role.HeaderSemicolon || role === Role.CloseHeader);
}

/** For a cell with no space after its comma: whether a row nearby has such cells too. Rows at the margin have lost their layout. */
function isInTightTable(tree: BraceTree, geometry: Geometry, cell: number): boolean {
  const isTight = (token: number): boolean =>
    tree.role(token - 1) === Role.Comma &&
    tree.classOf(token - 2) === TokenClass.Number &&
    geometry.widthBefore(token) === 0 &&
    !geometry.startsLine(token);
  const statement = tree.statementOf(cell);
  const isRow = (other: number): boolean =>
    isTight(other) && tree.statementOf(other) === statement && geometry.indentOf(other) + geometry.indentOf(cell) > 0;
  return (
    isTight(cell) && (hasNeighbour(tree, geometry, cell, -1, isRow) || hasNeighbour(tree, geometry, cell, 1, isRow))
  );
}

/** The width of a value with its sign. */
function endOfCell(tree: BraceTree, token: number): number {
  const { length } = tree.tokens;
  return tree.role(token) === Role.Prefix ? length[token] + length[token + 1] : length[token];
}

/** Whether the token is in an array initializer of several lines. */
function isInTable(tree: BraceTree, geometry: Geometry, token: number): boolean {
  for (let bracket = tree.bracketOf(token); bracket !== ROOT; bracket = tree.bracketOf(bracket)) {
    if (isBlockOpener(tree.role(bracket))) return false;
    if (tree.role(bracket) !== Role.Initializer) continue;
    if (geometry.lineFirst(bracket) !== geometry.lineFirst(token)) return true;
    const closer = tree.closerOf(bracket);
    if (closer === NONE || tree.tokens.lineFirst[closer] !== tree.tokens.lineFirst[token]) return true;
  }
  return false;
}

function hasNeighbour(
  tree: BraceTree,
  geometry: Geometry,
  token: number,
  direction: number,
  matches: (other: number) => boolean,
): boolean {
  let line = geometry.lineFirst(token);
  let linesSeen = 0;
  for (let distance = 1; distance <= SEARCH_LIMIT; distance++) {
    const other = token + distance * direction;
    if (other < 1 || other > tree.readableTo) return false;
    if (tree.isTrivia(other)) continue;
    if (geometry.lineFirst(other) !== line) {
      line = geometry.lineFirst(other);
      if (++linesSeen > NEIGHBOUR_LINES) return false;
    }
    if (linesSeen > 0 && matches(other)) return true;
  }
  return false;
}
