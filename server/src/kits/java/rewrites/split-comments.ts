import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { restyleComment } from '../comments/comment-text.js';
import { Kind } from '../kind.js';

/** Joins each comment at the end of a line of code with the lines below it, if it would be split into just those. */
export function joinSplitComments({ tokens, document }: Syntax): Edit[] {
  const { kind, breaks, blanks, start } = tokens;
  const changes: Edit[] = [];
  for (let first = 1; first < tokens.count - 1; first++) {
    if (kind[first + 1] !== Kind.LineComment || breaks[first] > 0) continue;
    if (kind[first] !== Kind.LineComment && kind[first] !== Kind.MarkdownComment) continue;
    const column = start[first] - document.lineStart(document.lineAt(start[first]));
    let last = first;
    while (kind[last + 1] === Kind.LineComment && breaks[last + 1] === 1 && blanks[last + 1] === column) last++;
    if (last === first) continue;
    const split = document.slice(start[first], tokens.end(last)).replace(/\r\n?/g, '\n');
    const text = split.replace(/\n *\/\//g, '');
    if (restyleComment(text, column, false) === split) {
      changes.push({ start: start[first], end: tokens.end(last), text });
    }
  }
  return changes;
}
