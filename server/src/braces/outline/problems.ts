import type { Problem } from '../../syntax/outline.js';
import { Shape } from '../../syntax/token-store.js';
import { NONE } from '../brace-tree.js';
import { TokenClass, UNTERMINATED } from '../token-class.js';
import type { LazyTree } from '../lazy-tree.js';
import { Role } from '../role.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { findUnmatchedBrackets } from './unmatched-brackets.js';

const OPENS_TEXT_BLOCK = /^\$*(?:"""|''')[ \t\f]*(?:[\r\n]|$)/;
const ENDS_AS_OPENER = /(?:[=(,:] ?|\w )(?:"""|''')$/;
const COMMENT_INSIDE_COMMENT = /[\r\n][ \t]*\/\*/;

/** Literals and comments that are not closed or, if there are none, unmatched brackets: the former swallow brackets. */
export function* findProblems(tree: LazyTree): Steps<Problem[]> {
  tree.syntax.parseTo();
  const unterminated = yield* findUnterminated(tree);
  if (unterminated.length > 0) return unterminated;
  const unmatched = yield* findUnmatchedBrackets(tree);
  const comment = unmatched.length > 0 && (yield* findCommentOverBrackets(tree));
  return comment ? [comment] : unmatched;
}

function* findUnterminated(tree: LazyTree): Steps<Problem[]> {
  const { tokens } = tree;
  const problems: Problem[] = [];
  for (let token = 0; token < tokens.count; token++) {
    if (endsStep(token)) yield;
    if (tokens.value[token] !== UNTERMINATED) continue;
    const name = tree.lexicon.quoted[tree.kind(token)];
    if (tree.classOf(token) === TokenClass.BlockComment) problems.push(unclosedComment(tree, token));
    else if (tree.classOf(token) === TokenClass.TextBlock) problems.push(unclosedTextBlock(tree, token));
    else if (name) problems.push(problemAt(tree, token, `This ${name} is not closed.`));
  }
  const culprit = problems.length > 0 && (yield* findUnpairedTextBlock(tree, problems[problems.length - 1].start));
  // From there on, text has been read as code and code as text.
  return culprit ? [...problems.filter(({ start }) => start < culprit.start), culprit] : problems;
}

/**
 * A text block that lacks its closer ends at the next one's opener, and so at the end of a line. What follows makes no
 * sense as code, and the next one's closer opens a block in mid-line.
 */
function* findUnpairedTextBlock(tree: LazyTree, before: number): Steps<Problem | undefined> {
  let suspect = NONE;
  for (let token = 0; token < tree.tokens.count && tree.tokens.start[token] <= before; token++) {
    if (endsStep(token)) yield;
    if (tree.classOf(token) !== TokenClass.TextBlock) continue;
    if (suspect !== NONE && !OPENS_TEXT_BLOCK.test(tree.syntax.textOf(token))) return unclosedTextBlock(tree, suspect);
    const next = tree.nextCode(token);
    suspect = tree.tokens.startsLine(next) && mayEndAtOpener(tree, token) ? token : NONE;
    // Where a line end finishes a statement, the next one may follow any string.
    const isMisplaced = tree.role(next) === Role.Error || (tree.isItem(next) && !tree.lexicon.endsAtLineEnd);
    if (suspect !== NONE && isMisplaced) return unclosedTextBlock(tree, token);
  }
  return undefined;
}

/** Where a line end finishes a statement, most strings end theirs. Only one whose last line reads as code is suspect. */
function mayEndAtOpener(tree: LazyTree, token: number): boolean {
  if (!tree.lexicon.endsAtLineEnd) return true;
  return (tree.tokens.shape[token] & Shape.Multiline) !== 0 && ENDS_AS_OPENER.test(tree.syntax.textOf(token).slice(-5));
}

/** A comment that lacks its closer ends with the next one. It is to blame if it hides just the braces that are missing. */
function* findCommentOverBrackets(tree: LazyTree): Steps<Problem | undefined> {
  const { tokens, syntax } = tree;
  const missing = -(syntax.language.imbalance?.(tokens.kindCounts) ?? 0);
  for (let token = 0; token < tokens.count && missing !== 0; token++) {
    if (endsStep(token)) yield;
    if (tree.classOf(token) !== TokenClass.BlockComment) continue;
    const text = syntax.textOf(token);
    const hidesThem = (): boolean => text.split('{').length - text.split('}').length === missing;
    if (COMMENT_INSIDE_COMMENT.test(text) && hidesThem()) return unclosedComment(tree, token);
  }
  return undefined;
}

function unclosedComment(tree: LazyTree, token: number): Problem {
  return problemAt(tree, token, 'This comment is not closed.', 2);
}

function unclosedTextBlock(tree: LazyTree, token: number): Problem {
  return problemAt(
    tree,
    token,
    `This ${tree.lexicon.quoted[tree.kind(token)]} is not closed.`,
    Math.min(3, tree.tokens.length[token]),
  );
}

function problemAt(tree: LazyTree, token: number, message: string, length = tree.tokens.length[token]): Problem {
  const start = tree.tokens.start[token];
  return { start, end: start + length, message, severity: 'error' };
}
