import { END_OF_TEXT } from '../../syntax/language.js';
import { Role } from '../role.js';
import type { Cursor } from './cursor.js';

/** How far the parser looks for a closing parenthesis before it gives one up for missing. */
const RECOVERY_DISTANCE = 200;

/** A list of elements in parentheses, separated by commas. */
export function parenthesized<P extends Cursor>(
  p: P,
  role: Role,
  element: (p: P) => void,
  closerRole = Role.CloseParen,
): void {
  p.open(role);
  for (let goesOn = true; goesOn;) {
    const start = p.at;
    const item = p.beginItem();
    element(p);
    p.endItem(item);
    goesOn = p.accept(p.punctuation.comma, Role.Comma) || recoversInList(p, start);
  }
  p.close(p.punctuation.rightParen, closerRole);
}

/**
 * After an element in brackets, at a token that is no separator: whether the list goes on. It does if the token is on
 * the same line or the closer is still to come, as when a comma is missing.
 */
export function recoversInList(
  p: Cursor,
  elementStart: number,
  opener = p.punctuation.leftParen,
  closer = p.punctuation.rightParen,
): boolean {
  if (p.is(closer) || p.is(p.punctuation.rightParen) || endsAnyList(p, p.kind)) return false;
  if (p.startsLine() && !hasCloserAhead(p, opener, closer)) return false;
  if (p.at === elementStart) p.take(Role.Error);
  return true;
}

/** Takes the extra closers in `if (a)) {`, so that the block still belongs to its header. */
export function surplusParens(p: Cursor): void {
  while (p.is(p.punctuation.rightParen)) p.take(Role.Error);
}

/** Whether an unmatched `closer` comes before anything that would end the list. */
function hasCloserAhead(p: Cursor, opener: number, closer: number): boolean {
  const { leftBrace, rightBrace, hasBraceOperands } = p.punctuation;
  let open = 0;
  let braces = 0;
  for (let token = p.at, left = RECOVERY_DISTANCE; left-- > 0; token = p.after(token)) {
    const kind = p.kindOf(token);
    if (kind === leftBrace && hasBraceOperands) braces++;
    else if (kind === rightBrace && braces > 0) braces--;
    else if (endsAnyList(p, kind)) return false;
    else if (kind === opener) open++;
    else if (kind === closer && open-- === 0) return true;
  }
  return false;
}

function endsAnyList({ punctuation }: Cursor, kind: number): boolean {
  const { semicolon, leftBrace, rightBrace } = punctuation;
  return kind === semicolon || kind === leftBrace || kind === rightBrace || kind === END_OF_TEXT;
}
