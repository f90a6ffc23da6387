// For languages in which a statement ends with its line, and `if` or `try` can be an operand.

import { END_OF_TEXT } from '../../syntax/language.js';
import { Role } from '../role.js';
import type { Cursor } from './cursor.js';

/** Whether the statement so far can have nothing more on its line. */
export function isAtLineEnd(p: Cursor): boolean {
  return p.startsLine() || p.is(p.punctuation.rightBrace) || p.is(p.punctuation.semicolon) || p.is(END_OF_TEXT);
}

/**
 * Ends a statement, with its semicolon if it has one. What is left of the line fits nowhere: `skipBrackets` reads a
 * pair of brackets there, so that they still nest, and says whether there was one.
 */
export function endLine<P extends Cursor>(p: P, skipBrackets: (p: P) => boolean): void {
  while (!isAtLineEnd(p)) if (!skipBrackets(p)) p.take(Role.Error);
  if (!p.startsLine()) p.accept(p.punctuation.semicolon, Role.Semicolon);
}

/** Reads an item inside an item, such as the `if` in `val a = if (b) c else d`. Its blocks hang from its own line. */
export function innerItem<P extends Cursor, Mode>(
  p: P,
  flags: number,
  read: (p: P, mode: Mode) => void,
  mode: Mode,
): void {
  const outerIndent = p.statementIndent;
  const item = p.beginItem(flags);
  p.nest();
  p.statementIndent = p.indentOf(p.at);
  read(p, mode);
  p.statementIndent = outerIndent;
  p.unnest();
  p.endItem(item);
}
