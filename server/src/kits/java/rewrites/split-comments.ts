import { spaces } from '../../../format/engine/whitespace.js';
import { tokensWith } from '../../../syntax/find-tokens.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit, Span } from '../../../text/edit.js';
import { restyleComment } from '../comments/comment-text.js';
import { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';

/** No comment is split into more lines, unless something is amiss. */
const MOST_LINES = 50;
const LINE_BREAK = /(?:\r\n?|\n) *\/\//g;

/**
 * Joins each comment at the end of a line of code with the lines below it, if it would be split into just those. They
 * stand in its column, or above a statement with one of the split `strings` in that statement's.
 */
export function joinSplitComments(syntax: Syntax, strings: readonly Span[]): Edit[] {
  const { tokens, document } = syntax;
  const { kind, breaks, blanks, start } = tokens;
  const statements = statementsWith(syntax, strings);
  const changes: Edit[] = [];
  for (const first of tokensWith(tokens, 'kind', Kind.LineComment, Kind.MarkdownComment)) {
    if (kind[first + 1] !== Kind.LineComment || tokens.startsLine(first)) continue;
    const column = start[first] - document.lineStart(document.lineAt(start[first]));
    let next = first + 1;
    while (kind[next] === Kind.LineComment) next++;
    const indent = statements.has(next) ? blanks[next] : column;
    let last = first;
    while (last + 1 < next && last - first < MOST_LINES && breaks[last + 1] === 1 && blanks[last + 1] === indent) {
      last++;
    }
    // Comments of the statement's own may follow.
    for (; last > first; last--) {
      const lines = document.slice(start[first], tokens.end(last));
      const text = lines.replace(LINE_BREAK, '');
      if (restyleComment(text, column, false) !== lines.replace(LINE_BREAK, `\n${spaces(column)}//`)) continue;
      changes.push({ start: start[first], end: tokens.end(last), text });
      break;
    }
  }
  return changes;
}

/**
 * google-java-format lays out a statement again before it splits a string in it. The later lines of a split comment
 * just above then count as the statement's own, and get its indent.
 */
export function unalignCommentsAbove(syntax: Syntax, strings: readonly Span[]): Edit[] {
  const { tokens } = syntax;
  const changes: Edit[] = [];
  for (const statement of statementsWith(syntax, strings)) {
    const indent = tokens.blanks[statement];
    for (let line = statement - 1; tokens.kind[line] === Kind.LineComment && tokens.startsLine(line); line--) {
      const start = tokens.start[line];
      if (tokens.blanks[line] > indent) {
        changes.push({ start: start - tokens.blanks[line], end: start, text: spaces(indent) });
      }
    }
  }
  return changes;
}

function statementsWith(syntax: Syntax, strings: readonly Span[]): Set<number> {
  const java = new JavaTree(syntax);
  return new Set(strings.map(({ start }) => java.statementOf(syntax.tokens.indexAt(start))));
}
