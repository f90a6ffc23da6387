import { NONE, type BraceTree } from '../brace-tree.js';
import { TokenClass } from '../token-class.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isBlockOpener, Role } from '../role.js';

const MOST_STATEMENTS_IN_SHORT_BLOCK = 3;
const MOST_TOKENS_IN_SHORT_BLOCK = 60;

/** Whether a line break belongs before `token` when its line is opened up. */
export function startsOwnLine(tree: BraceTree, token: number): boolean {
  const role = tree.role(token);
  if (role !== Role.CloseBlock && (!tree.isStatement(token) || tree.isBody(token) || role === Role.Semicolon)) {
    return false;
  }
  const previous = tree.previousCode(token);
  const opener = tree.parent(token);
  if (role === Role.CloseBlock) return previous !== opener && !isPlainEnum(tree, opener);
  if (previous === opener) return !isPlainEnum(tree, opener);
  if (tree.role(previous) === Role.LabelColon) {
    return role !== Role.Block && tree.role(tree.parent(previous)) === Role.CaseKeyword;
  }
  return tree.role(previous) === Role.Semicolon || tree.role(previous) === Role.CloseBlock;
}

/** Whether the line from `first` up to `end` holds more than its author can have meant for one line. */
export function isRunTogether(tree: BraceTree, first: number, end: number, keepsTables = false): boolean {
  const mayHoldSeveral =
    tree.role(first) === Role.CaseKeyword ||
    (isRowOfStatements(tree, first) &&
      (isRowOfStatements(tree, end) || (first > 0 && isRowOfStatements(tree, tree.tokens.lineFirst[first - 1]))));
  let blocks = 0;
  let allPadded = true;
  for (let token = first + 1; token < end; token++) {
    if (!startsOwnLine(tree, token) || tree.previousCode(token) < first) continue;
    const opener = tree.parent(token);
    if (opener < first) {
      if (tree.role(token) === Role.CloseBlock ? !closesExpressionInPairs(tree, token) : !mayHoldSeveral) return true;
      continue;
    }
    const closer = tree.closerOf(opener);
    if (closer === NONE || closer >= end) {
      if (tree.role(opener) === Role.AnonymousBody && tree.role(token) === Role.Block) continue;
      return true;
    }
    allPadded &&= tree.tokens.blanks[opener + 1] > 0;
    const stays = isShort(tree, opener, closer) || (keepsTables && isInColumnOfBraces(tree, opener, closer, end));
    if (!stays || (++blocks > 1 && !allPadded)) return true;
    token = closer;
  }
  return false;
}

/** Whether the line closes every block that it opens, and no other. */
export function isWholeStatements(tree: BraceTree, first: number, end: number): boolean {
  let open = 0;
  for (let token = first; token < end && open >= 0; token++) {
    if (isBlockOpener(tree.role(token))) open++;
    else if (tree.role(token) === Role.CloseBlock) open--;
  }
  return open === 0;
}

/** Whether the line is a few spaced expression statements, as in `x = 0; y = 0;`. Two such lines make a table. */
function isRowOfStatements(tree: BraceTree, first: number): boolean {
  const { breaks, blanks } = tree.tokens;
  let statements = 0;
  for (let token = first; token <= tree.readableTo && (token === first || breaks[token] === 0); token++) {
    if (
      token - first > MOST_TOKENS_IN_SHORT_BLOCK ||
      tree.classOf(token) === TokenClass.LeftBrace ||
      tree.classOf(token) === TokenClass.RightBrace
    ) {
      return false;
    }
    if (!tree.isStatement(token)) continue;
    if (tree.role(token) !== Role.Name || (token > first && blanks[token] === 0)) return false;
    statements++;
  }
  return statements > 1 && tree.isStatement(first);
}

/** As in `}});`, the customary end of an anonymous class or of double-brace initialization. */
function closesExpressionInPairs(tree: BraceTree, closer: number): boolean {
  const role = tree.role(tree.parent(closer));
  return (role === Role.AnonymousBody || role === Role.LambdaBody) && tree.role(closer - 1) === Role.CloseBlock;
}

/** One simple statement is short however it is spaced. A little more is, if the author took care to pad the braces. */
function isShort(tree: BraceTree, opener: number, closer: number): boolean {
  if (closer - opener > MOST_TOKENS_IN_SHORT_BLOCK) return false;
  const isExpression = tree.role(opener) === Role.AnonymousBody || tree.role(opener) === Role.LambdaBody;
  const isDoubleBrace = isExpression && tree.role(opener + 1) === Role.Block;
  let statements = 0;
  for (let token = opener + 1; token < closer; token++) {
    if (tree.isStatement(token) && !tree.isBody(token) && tree.role(token) !== Role.Semicolon) statements++;
    const opensStatements = isBlockOpener(tree.role(token)) && tree.role(tree.nextCode(token)) !== Role.CloseBlock;
    if (opensStatements && !isExpression) return false;
  }
  return statements <= (tree.tokens.blanks[opener + 1] > 0 || isDoubleBrace ? MOST_STATEMENTS_IN_SHORT_BLOCK : 1);
}

/** Whether the block ends its line, and extra spaces bring its brace to the column of one on the line above or below. */
function isInColumnOfBraces(tree: BraceTree, opener: number, closer: number, end: number): boolean {
  const { lineFirst, offsetInLine, blanks } = tree.tokens;
  if (closer + 1 !== end || blanks[opener + 1] === 0 || closer - opener > MOST_TOKENS_IN_SHORT_BLOCK) return false;
  const hasPartner = (line: number): boolean => {
    let other = line;
    while (other < tree.readableTo && lineFirst[other + 1] === line && offsetInLine[other] < offsetInLine[opener]) {
      other++;
    }
    const isPadded = Math.max(blanks[other], blanks[opener]) > 1;
    return isPadded && tree.role(other) === tree.role(opener) && offsetInLine[other] === offsetInLine[opener];
  };
  return hasPartner(end) || (lineFirst[opener] > 0 && hasPartner(lineFirst[lineFirst[opener] - 1]));
}

/** An enum of bare constants, such as `enum E { A, B }`, reads as one list. */
function isPlainEnum(tree: BraceTree, opener: number): boolean {
  if (opener === ROOT || tree.role(tree.nextCode(opener)) !== Role.DeclaredEnumConstant) return false;
  for (let token = tree.nextCode(opener); token !== NONE; token = tree.nextCode(token)) {
    const role = tree.role(token);
    if (role !== Role.DeclaredEnumConstant && role !== Role.Comma && role !== Role.Semicolon) {
      return tree.classOf(token) === TokenClass.RightBrace;
    }
  }
  return false;
}
