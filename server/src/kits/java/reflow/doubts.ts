// The printer reads little of the author's layout: the length of short code, and the lines of comments. Where its
// result would read differently, a second run may give another one.

import { Gap, type Printed } from '../../../format/reflow/printer.js';
import { tokensWith } from '../../../syntax/find-tokens.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { restyleComment } from '../comments/comment-text.js';
import { Kind } from '../kind.js';
import type { Code, Measured } from './code.js';

/** Prose fills the same lines again. The end of a code sample, or a line that starts with a word like `@Safe`, may not. */
const UNSTEADY_JAVADOC = /<\/(?:pre|PRE)>|\* +@[^a-z]/;
/** A line comment that was split at a tab or an ideographic space gets its space only from a second run. */
const SPLIT_WITHOUT_SPACE = /^\/\/[^]*\n *\/\/[^ ]/;

const COMMENT_KINDS = [Kind.LineComment, Kind.MarkdownComment, Kind.BlockComment, Kind.DocComment];

const KEY = {};

/** What has come of reflowing a text. */
export function reflowOf(syntax: Syntax): { isInDoubt: boolean } {
  return syntax.attachment(KEY, () => ({ isInDoubt: false }));
}

/** `comments` has the new text of each comment in the window. */
export function mayReadDifferently(
  code: Code,
  printed: Printed,
  comments: ReadonlyMap<number, string>,
  formatJavadoc: boolean,
): boolean {
  if (code.measured.some((span) => changesSide(code, printed, span) && isWrapped(code, printed, span))) return true;
  const { tokens } = code;
  const movesLineEnd = (token: number): boolean =>
    token > 0 &&
    printed.gaps[token] !== Gap.Unplaced &&
    tokens.startsLine(token) !== (printed.gaps[token] === Gap.NewLine);
  for (const token of tokensWith(tokens, 'kind', ...COMMENT_KINDS)) {
    if (movesLineEnd(token) || movesLineEnd(token + 1)) return true;
    const text = comments.get(token);
    if (text === undefined || !text.includes('\n')) continue;
    // Its later lines may count as comments of their own.
    if (!tokens.startsLine(token) || SPLIT_WITHOUT_SPACE.test(text)) return true;
    if (UNSTEADY_JAVADOC.test(text) && restyleComment(text, printed.widths[token], formatJavadoc) !== text) return true;
  }
  return false;
}

/** Whether code that was shorter than its limit is no longer so, or the reverse: `n-1` becomes `n - 1`. */
function changesSide({ token: tokenAt, tokens }: Code, { gaps, widths }: Printed, span: Measured): boolean {
  const [first, last] = [tokenAt[span.start], tokenAt[span.end - 1]];
  let length = tokens.length[first];
  for (let token = first + 1; token <= last && length < span.limit; token++) {
    length += widths[token] + tokens.length[token] + (gaps[token] === Gap.NewLine ? 1 : 0);
  }
  const wasShort = tokens.end(last) - tokens.start[first] < span.limit;
  return wasShort ? length >= span.limit : length < span.limit;
}

/** Whether the span's line is not a whole statement or header. On one that is, lengths have decided nothing. */
function isWrapped({ token: tokenAt, tokens }: Code, { gaps }: Printed, { start }: Measured): boolean {
  const { flags, role } = tokens;
  const isEdge = (token: number): boolean =>
    (flags[token] & ItemFlag.Statement) !== 0 || role[token] === Role.CloseBlock || role[token] === Role.EndOfText;
  let [before, after] = [tokenAt[start], tokenAt[start] + 1];
  while (before > 0 && gaps[before] !== Gap.NewLine) before--;
  while (after < tokens.count - 1 && gaps[after] !== Gap.NewLine) after++;
  return !isEdge(before) || !(isEdge(after) || (role[after] === Role.Trivia && role[after - 1] === Role.Semicolon));
}
