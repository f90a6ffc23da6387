// Where a block ends. Braces that balance are believed. In a file with one too many or too few, the indentation says
// which one has no partner, so that the damage stays local.

import { END_OF_TEXT } from '../../syntax/language.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Role } from '../role.js';
import type { Cursor, OpenBlock } from './cursor.js';

/** Reads a whole file as a list of statements. Each call of `statement` takes at least one token. */
export function readFile(p: Cursor, statement: () => void): void {
  p.resumeList(ROOT);
  while (!p.is(END_OF_TEXT)) {
    p.checkpoint();
    statement();
  }
  p.take(Role.EndOfText);
}

/** Takes a `{` and returns its index. The `}` of a block that is part of an expression may stand under the `{`'s line. */
export function openBlock(p: Cursor, role: Role, isInExpression: boolean): number {
  const { statementIndent } = p;
  const openerIndent = isInExpression || p.startsLine() ? p.indentOf(p.at) : statementIndent;
  p.openBlocks.push({ statementIndent, openerIndent });
  return p.open(role);
}

/** Whether the innermost block has no more statements. A language may know of more signs: see `isOutdented`. */
export function isAtBlockEnd(p: Cursor): boolean {
  return p.is(p.punctuation.rightBrace) ? !hasLostItsOpener(p, innermost(p)) : p.is(END_OF_TEXT);
}

/** Whether the current token starts a line that is no further right than the statement of the innermost block. */
export function isOutdented(p: Cursor): boolean {
  return p.tokens.startsLine(p.at) && p.indentOf(p.at) <= innermost(p).statementIndent;
}

/** Whether the file has more `{` than `}`. Ask last: each question makes this place be read again when that changes. */
export function lacksCloser(p: Cursor): boolean {
  return p.pass.hasImbalance(1, p.at);
}

/** Leaves the innermost block, and takes the `}` unless that belongs to an outer one. */
export function closeBlock(p: Cursor): void {
  const { rightBrace } = p.punctuation;
  const block = innermost(p);
  p.openBlocks.pop();
  if (p.is(rightBrace) && closesOuterBlock(p, block)) p.leave();
  else p.close(rightBrace, Role.CloseBlock);
}

function innermost({ openBlocks }: Cursor): OpenBlock {
  return openBlocks[openBlocks.length - 1];
}

/** At a `}` that stands to the right of the block's start, with more of the block after it. */
function hasLostItsOpener(p: Cursor, { statementIndent, openerIndent }: OpenBlock): boolean {
  const expected = Math.max(statementIndent, openerIndent);
  if (!p.tokens.startsLine(p.at) || p.indentOf(p.at) <= expected) return false;
  return p.indentOf(p.after(p.at)) >= expected && p.pass.hasImbalance(-1, p.at);
}

/** At a `}` that stands under an outer block's start, with nothing further right after it. */
function closesOuterBlock(p: Cursor, { statementIndent, openerIndent }: OpenBlock): boolean {
  const indent = p.indentOf(p.at);
  if (!p.tokens.startsLine(p.at) || indent >= Math.min(statementIndent, openerIndent)) return false;
  return hasBlockAt(p, indent) && (p.peek() === END_OF_TEXT || p.indentOf(p.after(p.at)) <= indent) && lacksCloser(p);
}

function hasBlockAt(p: Cursor, indent: number): boolean {
  return p.openBlocks.some((outer) => outer.statementIndent === indent || outer.openerIndent === indent);
}
