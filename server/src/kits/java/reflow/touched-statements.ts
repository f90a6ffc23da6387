import { Role } from '../../../braces/role.js';
import { wholeLines } from '../../../format/engine/edit-scope.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { ROOT } from '../../../syntax/token-tree.js';
import type { Span } from '../../../text/edit.js';
import { NONE } from '../../../braces/brace-tree.js';
import { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';

/** Tokens that are reflowed together, both ends included. */
interface Piece {
  readonly first: number;
  readonly last: number;
}

/**
 * `ranges` as whole lines, grown to the statements that they touch: half of a statement cannot be reflowed. Of an `if`,
 * a method or the like, that is only the stretch between two of its blocks, such as `} else if (a) {`.
 */
export function touchedStatements(syntax: Syntax, ranges: readonly Span[]): Span[] {
  syntax.parseTo();
  const { document, tokens } = syntax;
  const tree = new JavaTree(syntax);
  const endOfText = tokens.count - 1;
  const grown: Span[] = [];
  for (const range of wholeLines(document, ranges)) {
    let start = Math.max(range.start, grown.at(-1)?.end ?? 0);
    let { end } = range;
    if (start > end) continue;
    // The tokens from `low` up to `high` have had their say.
    let low = tokens.indexAt(start);
    if (low < 0 || tokens.end(low) <= start) low++;
    let high = low;
    while ((high < endOfText && tokens.start[high] < end) || (low > 0 && tokens.end(low - 1) > start)) {
      const { first, last } = pieceAt(tree, high < endOfText && tokens.start[high] < end ? high : low - 1);
      low = Math.min(low, first);
      high = Math.max(high, last + 1);
      start = Math.min(start, document.lineStart(document.lineAt(tokens.start[first])));
      end = Math.max(end, document.lineEnd(document.lineAt(tokens.end(last))));
    }
    // A span that ends at the start of a line would leave that line out.
    if (end === document.lineStart(document.lineAt(end))) {
      end = Math.min(document.lineStart(document.lineAt(end) + 1), document.length);
    }
    grown.push({ start, end });
  }
  return grown;
}

/** Whether the tokens on both sides of `offset` are reflowed together. */
export function isInsideStatement(syntax: Syntax, offset: number): boolean {
  syntax.parseTo();
  const before = syntax.tokens.indexAt(offset - 1);
  return before >= 0 && before + 2 < syntax.tokens.count && pieceAt(new JavaTree(syntax), before + 1).first <= before;
}

function pieceAt(tree: JavaTree, token: number): Piece {
  const { parent, end } = tree.links;
  const code = tree.isTrivia(token) ? tree.nextCode(token) : token;
  const isAtSeam = code === NONE || tree.kind(code) === Kind.EndOfText || tree.role(code) === Role.CloseBlock;
  const isLoneComment = code !== token && (isAtSeam || (tree.isStatement(code) && !tree.isBody(code)));
  // The comma after an enum constant belongs to no statement but the enum.
  const isLoneComma = tree.role(token) === Role.Comma && tree.role(parent[token]) === Role.TypeBody;
  if (isLoneComment || isLoneComma) return { first: token, last: token };

  let statement = tree.statementOf(code);
  if (tree.role(statement) === Role.Block) return { first: token, last: token };
  // A body without braces may share the line of its header.
  while (tree.isBody(statement) && parent[statement] !== ROOT) statement = tree.statementOf(parent[statement]);
  const statementEnd = Math.min(end[statement], tree.tokens.count - 1);
  let first = statement;
  for (let part = statement + 1; part < statementEnd; part = end[part]) {
    if (!holdsStatements(tree, part, statement)) continue;
    if (part >= code) return { first, last: part };
    first = Math.min(end[part] - 1, code);
  }
  return { first, last: statementEnd - 1 };
}

/** Whether it opens a block of the statement's own, whose lines do not depend on how the statement is broken. */
function holdsStatements(tree: JavaTree, part: number, statement: number): boolean {
  const role = tree.role(part);
  // An empty block may close up.
  if (tree.kind(part + 1) === Kind.RightBrace) return false;
  if (role === Role.SwitchBody) return tree.kind(statement) === Kind.Switch;
  return role === Role.Block || role === Role.MethodBody || role === Role.TypeBody;
}
