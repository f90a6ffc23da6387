import { tokensWith } from '../../../syntax/find-tokens.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { restyleComment } from '../comments/comment-text.js';
import { Kind } from '../kind.js';

const SAMPLE_END = /\}(?:\r\n?|\n) *\* <\/pre>/g;

/** Takes back what google-java-format does to block comments on a first run and would change on a second. */
export function restoreMovedComments(syntax: Syntax): Edit[] {
  const changes: Edit[] = [];
  for (const token of tokensWith(syntax.tokens, 'kind', Kind.BlockComment, Kind.DocComment)) {
    const change = afterItsBrace(syntax, token) ?? withClosedSamples(syntax, token);
    if (change) changes.push(change);
  }
  return changes;
}

/** The comment of `{ /* why *\/` has moved to the next line, one level further in than the code. */
function afterItsBrace({ tokens }: Syntax, comment: number): Edit | undefined {
  const { kind, breaks, blanks, start } = tokens;
  if (kind[comment - 1] !== Kind.LeftBrace || breaks[comment] !== 1) return undefined;
  const isFurtherIn = breaks[comment + 1] > 0 && blanks[comment] > blanks[comment + 1];
  return isFurtherIn ? { start: tokens.end(comment - 1), end: start[comment], text: ' ' } : undefined;
}

/** A sample that ended in `} </pre>` has kept its indent, and has its `</pre>` on a new line. */
function withClosedSamples(syntax: Syntax, comment: number): Edit | undefined {
  const { tokens } = syntax;
  const old = syntax.textOf(comment);
  if (!old.includes('* </pre>')) return undefined;
  const text = old.replace(SAMPLE_END, '} </pre>');
  const isResult = text !== old && restyleComment(text, tokens.blanks[comment], true) === old.replace(/\r\n?/g, '\n');
  return isResult ? { start: tokens.start[comment], end: tokens.end(comment), text } : undefined;
}
