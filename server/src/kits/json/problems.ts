import { END_OF_TEXT } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import { Flag } from '../../syntax/token-store.js';
import type { Problem } from '../kit.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { isCloser, isOpener, Kind } from './lexer.js';
import { JSON5_LANGUAGE, Role } from './structure.js';

const MAX_PROBLEMS = 100;

/** What keeps a document from being JSON. Comments, trailing commas and several top-level values are accepted. */
export function* jsonProblems(syntax: Syntax): Steps<Problem[]> {
  syntax.parseTo();
  const { tokens } = syntax;
  const problems: Problem[] = [];
  const report = (token: number, message: string | undefined): void => {
    if (!message) return;
    const start = tokens.start[token];
    const end = tokens.kind[token] === Kind.UnterminatedComment ? start + 2 : tokens.end(token);
    problems.push({ start, end, message, severity: 'error' });
  };
  for (let token = 0, previous = -1; token < tokens.count && problems.length < MAX_PROBLEMS; token++) {
    if (endsStep(token)) yield;
    const isCode = tokens.role[token] !== Role.None || tokens.kind[token] === END_OF_TEXT;
    const fault = faultOf(syntax, token);
    if (isCode && previous >= 0 && !fault) report(previous, omissionAfter(syntax, previous, token));
    report(token, fault);
    // After a fault, the next token is not checked against this one, or one mistake would be reported twice.
    if (isCode || fault) previous = fault ? -1 : token;
  }
  return problems.slice(0, MAX_PROBLEMS);
}

function faultOf(syntax: Syntax, token: number): string | undefined {
  const { tokens, tree } = syntax;
  const kind = tokens.kind[token];
  const role = tokens.role[token];
  if (kind === Kind.UnterminatedString) return 'This string is not closed on its line.';
  if (kind === Kind.UnterminatedComment) return 'This comment is never closed.';
  if (kind === Kind.Conflict) {
    return syntax.textOf(token)[0] === '<' ? 'This merge conflict is not resolved.' : undefined;
  }
  if (role === Role.Key && kind !== Kind.String) {
    if (syntax.language !== JSON5_LANGUAGE) return 'A key must be a string in double quotes.';
    // `null` and `NaN` are names too.
    if (kind === Kind.Word || /^[-+.\d]/.test(syntax.textOf(token))) return 'A key must be a name or a string.';
  }
  if (kind === Kind.Word || (kind === Kind.Name && role !== Role.Key)) return 'This is not a JSON value.';
  if (role === Role.Stray) {
    if (isCloser(kind)) return `This "${syntax.textOf(token)}" closes nothing.`;
    return `A key is missing before this "${syntax.textOf(token)}".`;
  }
  if (role === Role.Key && tokens.kind[tree.parent[token]] !== Kind.OpenBrace) return 'This key is not in an object.';
  if (!isOpener(kind)) return undefined;
  const last = tree.end[token] - 1;
  const isClosed = tokens.role[last] === Role.Closer && tree.parent[last] === token;
  return isClosed ? undefined : `This "${syntax.textOf(token)}" is never closed.`;
}

function omissionAfter({ tokens }: Syntax, left: number, right: number): string | undefined {
  const { kind, role, flags, depth } = tokens;
  if (role[left] === Role.Key) return role[right] === Role.Colon ? undefined : 'A colon is missing after this key.';
  const lacksValue =
    role[left] === Role.Colon
      ? role[right] !== Role.Value
      : role[right] === Role.Comma && (role[left] === Role.Comma || isOpener(kind[left]));
  if (lacksValue) return 'A value is missing after this.';
  const endsValue = role[left] === Role.Closer || (role[left] === Role.Value && !isOpener(kind[left]));
  return endsValue && flags[right] & Flag.Item && depth[right] > 0 ? 'A comma is missing after this.' : undefined;
}
