import { ROOT } from '../../syntax/token-tree.js';
import type { Span } from '../../text/edit.js';
import type { LazyTree } from '../lazy-tree.js';
import { hashOfName } from '../lex/words.js';
import { mayHoldTemplates, visitString } from '../names/template-code.js';
import { isBlockOpener, Role } from '../role.js';
import { endsStep, TOKENS_PER_STEP, type Steps } from '../../util/steps.js';

const SEARCHED_PER_STEP = 8 * TOKENS_PER_STEP;

const ENDS_LOOKAHEAD = new Set([Role.Semicolon, Role.CloseBlock, Role.Block, Role.MethodBody, Role.Initializer]);

/** The tokens around a change, and the list of statements, members or elements that holds it. */
export interface Surroundings {
  /** The last token of code before the change, or 0. */
  readonly before: number;
  /** The first token after it. */
  readonly after: number;
  readonly list: number;
  /** Whether the file's index describes the list. */
  readonly isIndexed: boolean;
}

/**
 * The parser goes on until it is as shallow as any token that it replaced. So whatever the change has removed was in
 * the same list as its surroundings, too.
 */
export function surroundingsOf(tree: LazyTree, changed: Span): Surroundings {
  const { syntax, tokens } = tree;
  const after = tree.codeFrom(syntax.tokenAt(changed.end - 1) + 1);
  const before = Math.max(0, tree.previousCode(tokens.indexAt(changed.start - 1) + 1));
  let list = tree.parent(after);
  for (; list !== ROOT; list = tree.parent(list)) {
    const role = tree.role(list);
    if (list > before) continue;
    if (tree.holdsMembers(list) ? isIndexed(tree, list) : isBlockOpener(role) || role === Role.Initializer) break;
  }
  return { before, after, list, isIndexed: isIndexed(tree, list) };
}

/** Whether `list` is the file, or the body of a named type that is not inside any code. */
function isIndexed(tree: LazyTree, list: number): boolean {
  for (; list !== ROOT; list = tree.parent(tree.parent(list))) {
    if (tree.role(list) !== Role.TypeBody) return false;
    let token = tree.parent(list);
    while (token < list && tree.role(token) !== Role.DeclaredType) token++;
    if (token === list) return false;
  }
  return true;
}

/** The index after the last statement, member or element of the list that the change has touched. */
export function touchedEnd(tree: LazyTree, { after, list }: Surroundings): number {
  const element = tree.links.childToward(list, after);
  return element === after ? after : tree.end(element);
}

/** The first token to paint again. A name looks ahead only in its statement, and in a local or anonymous class. */
export function firstAffected(tree: LazyTree, { before, list }: Surroundings): number {
  let first = before;
  let looksAhead = false;
  for (let token = before; token !== list; token = tree.parent(token)) {
    const role = tree.role(token);
    if (tree.isStatement(token) || tree.role(tree.parent(token)) === Role.Initializer) {
      if (looksAhead) first = token;
      looksAhead = false;
    } else if (role === Role.TypeBody) {
      if (isIndexed(tree, token)) break;
      looksAhead = true;
    } else {
      looksAhead ||= !ENDS_LOOKAHEAD.has(role);
    }
  }
  return first;
}

/**
 * The statements between two tokens that mention one of the names, from the mention on. Each span is reached on its
 * own when it is painted, so more than `limit` become one.
 */
export function* mentionsOf(
  tree: LazyTree,
  names: ReadonlySet<number>,
  from: number,
  to: number,
  limit: number,
): Steps<Span[]> {
  const { tokens } = tree;
  const spans: Span[] = [];
  for (let token = from; token < to && names.size > 0; token++) {
    if (endsStep(token, SEARCHED_PER_STEP)) yield;
    if (!(tree.isName(token) ? names.has(tree.name(token)) : mentionsInTemplate(tree, token, names))) continue;
    const end = tree.role(tree.nextCode(token)) === Role.Parameters ? token + 1 : tree.end(tree.statementOf(token));
    spans.push({ start: tokens.start[token], end: tokens.end(end - 1) });
    token = end - 1;
  }
  return spans.length > limit ? [{ start: spans[0].start, end: spans[spans.length - 1].end }] : spans;
}

function mentionsInTemplate(tree: LazyTree, token: number, names: ReadonlySet<number>): boolean {
  if (!mayHoldTemplates(tree, token)) return false;
  let isFound = false;
  visitString(tree, token, { name: (_, text) => (isFound ||= names.has(hashOfName(text))) });
  return isFound;
}
