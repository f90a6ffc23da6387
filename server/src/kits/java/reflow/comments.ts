import { Wrap, type Flow } from '../../../format/reflow/flow.js';
import { Shape } from '../../../syntax/token-store.js';
import { restyleComment } from '../comments/comment-text.js';
import { Kind } from '../kind.js';
import type { Code } from './code.js';

/** As in `f(/* size= *\/ 1)`. It belongs to what follows it. */
const NAMES_AN_ARGUMENT = /^\/\*[\w\s-]+=\s*\*\/$/;

const LINE_END = /[\r\n]/;

/** The first of the comments that belong to the token at `at` and not to the one before, or else that token. */
export function leadingStart(code: Code, at: number): number {
  const { kind, breaks, shape, start } = code.tokens;
  if (at === 0) return code.text.startsWith('\ufeff') ? 1 : 0;
  const owner: Kind = code.kind[at - 1];
  const isOpening = owner === Kind.LeftParen || owner === Kind.Less || owner === Kind.Dot;
  let comment = code.token[at - 1] + 1;
  for (; comment < code.token[at] && breaks[comment] === 0; comment++) {
    if (isOpening && !endsItsLine(kind[comment])) break;
    if (owner === Kind.Semicolon && isJavadoc(code, comment)) break;
    if (NAMES_AN_ARGUMENT.test(code.text.slice(start[comment], code.tokens.end(comment)))) break;
    if (shape[comment] & Shape.Multiline) return comment + 1;
  }
  return comment;
}

/** How many line ends stand before a token. None count after a comment that names it as an argument. */
export function breaksBefore(code: Code, token: number): number {
  const { tokens } = code;
  const breaks = tokens.breaks[token];
  if (breaks === 0 || token === 0 || tokens.kind[token - 1] !== Kind.BlockComment) return breaks;
  if (tokens.shape[token] & Shape.TrailingBlanks) return breaks;
  return NAMES_AN_ARGUMENT.test(code.text.slice(tokens.start[token - 1], tokens.end(token - 1))) ? 0 : breaks;
}

/** Adds the comments from `first` up to `token`, which they stand in front of. */
export function addLeading(code: Code, flow: Flow, first: number, token: number, indent: number): void {
  const { kind } = code.tokens;
  for (let comment = first; comment < token; comment++) {
    flow.break(endsItsLine(kind[comment]) ? Wrap.Hard : Wrap.Together, false, indent);
    flow.elastic(comment, usualWidth(code, comment));
    if (endsItsLine(kind[comment]) || isJavadoc(code, comment)) flow.break(Wrap.Hard, false);
  }
  if (breaksBefore(code, token) > 0) flow.break(Wrap.Hard, false);
  else flow.space();
}

/** Adds the comments from `first` up to `end`, which follow code on its line. After a `{`, `blockIndent` is not 0. */
export function addTrailing(code: Code, flow: Flow, first: number, end: number, blockIndent: number): void {
  const { kind } = code.tokens;
  for (let comment = first; comment < end; comment++) {
    const isLine = endsItsLine(kind[comment]);
    const getsOwnLine = isJavadoc(code, comment) || (blockIndent !== 0 && !isLine);
    if (getsOwnLine) flow.break(Wrap.Hard, false, blockIndent);
    else flow.space();
    flow.elastic(comment, usualWidth(code, comment));
    if (isLine || getsOwnLine) flow.break(Wrap.Hard, false);
  }
}

/** Whether it starts with two stars. With three it is a banner. */
export function isJavadoc({ tokens, text }: Code, token: number): boolean {
  return tokens.kind[token] === Kind.DocComment && text[tokens.start[token] + '/**'.length] !== '*';
}

function endsItsLine(kind: Kind): boolean {
  return kind === Kind.LineComment || kind === Kind.MarkdownComment;
}

/** The width of a comment's first line with its end, which is all that counts toward fitting. */
function usualWidth(code: Code, comment: number): number {
  const { tokens } = code;
  const text = code.text.slice(tokens.start[comment], tokens.end(comment));
  if (tokens.shape[comment] & Shape.Multiline) return text.search(LINE_END) + 1;
  if (endsItsLine(tokens.kind[comment])) return text.length + (text.startsWith('// ') ? 0 : 1);
  if (tokens.kind[comment] === Kind.BlockComment) return restyleComment(text, 0, false).length;
  return text.length;
}
