import { MergeConflicts } from '../../format/guards/merge-conflicts.js';
import type { Comparison } from '../../kits/kit.js';
import { END_OF_TEXT, isBlank, LEXER_LOOKAHEAD, Scan } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import { isLineEnd } from '../../text/characters.js';
import { growthOf, type Edit } from '../../text/edit.js';

/**
 * Throws unless `edited`, lexed afresh around each edit, has the tokens of `syntax`. `edits` are those that made it
 * from the document. A comment may differ in the whitespace at the starts and ends of its lines. A merge conflict may
 * not differ at all, and the kit's `comparison` judges the rest.
 */
export function assertSameTokens(
  syntax: Syntax,
  edits: readonly Edit[],
  edited: string,
  comparison: Comparison = {},
): void {
  const refuse = (what: string, offset: number): never => {
    const line = syntax.document.lineAt(offset) + 1;
    throw new Error(`formatting would change ${what} at line ${line}, so the file is left as it is`);
  };
  const token = firstChangedToken(syntax, edits, edited, comparison);
  if (token >= 0) refuse('more than whitespace', syntax.tokens.start[token]);
  const conflict = firstChangedConflict(syntax, edits, edited);
  if (conflict >= 0) refuse('a merge conflict', conflict);
  const gap = firstChangedGap(syntax, edited, comparison);
  if (gap >= 0) refuse('whitespace that is data', syntax.tokens.start[gap]);
}

/** The offset of the first conflict that does not stand in `edited` as it did, at the start of a line, or -1. */
function firstChangedConflict(syntax: Syntax, edits: readonly Edit[], edited: string): number {
  let passed = 0;
  let shift = 0;
  for (const { start, end } of MergeConflicts.of(syntax).blocks()) {
    for (; passed < edits.length && edits[passed].end <= start; passed++) shift += growthOf(edits[passed]);
    const at = start + shift;
    const startsLine = at === 0 || isLineEnd(edited.charCodeAt(at - 1));
    if (!startsLine || !edited.startsWith(syntax.document.slice(start, end), at)) return start;
  }
  return -1;
}

/** The first token before which the whitespace has changed its meaning, or -1. The tokens are known to be the same. */
function firstChangedGap(syntax: Syntax, edited: string, comparison: Comparison): number {
  const isSame = comparison.sameGaps?.(syntax);
  if (!isSame) return -1;
  const { tokens } = syntax;
  const text = syntax.document.getText();
  // An edit may span several tokens, so the gaps are found by walking both texts: their other characters are equal.
  for (let token = 0, at = 0; token < tokens.count; token++) {
    const [gapStart, start, end] = [tokens.gapStart(token), tokens.start[token], tokens.end(token)];
    const from = at;
    while (isBlank(edited.charCodeAt(at))) at++;
    const [before, after] = [text.slice(gapStart, start), edited.slice(from, at)];
    if (before !== after && !isSame(token, before, after)) return token;
    at = pastToken(text, start, end, edited, at);
  }
  return -1;
}

/** Where the token from `start` to `end` ends in `edited`, if it starts there at `at`. Its inner blanks may differ. */
function pastToken(text: string, start: number, end: number, edited: string, at: number): number {
  for (; start < end; start++) {
    const code = text.charCodeAt(start);
    if (!isBlank(code)) while (isBlank(edited.charCodeAt(at))) at++;
    if (edited.charCodeAt(at) === code) at++;
  }
  return at;
}

function firstChangedToken(syntax: Syntax, edits: readonly Edit[], edited: string, comparison: Comparison): number {
  const { tokens, language } = syntax;
  syntax.lex();
  tokens.reach(tokens.count);
  const { kind, start, length, state } = tokens;
  const scan = new Scan(edited);
  let passed = 0;
  let shift = 0;
  let isInStep = true;
  for (let token = 0; ; token++) {
    // From the same place and state, a lexer reads the same tokens until the next edit comes into its view.
    const unseenTo = (passed < edits.length ? edits[passed].start : syntax.document.length) - LEXER_LOOKAHEAD;
    if (isInStep && token + 1 < tokens.count && start[token + 1] < unseenTo) {
      token = tokens.indexAt(unseenTo - 1);
      scan.position = tokens.gapStart(token) + shift;
      scan.state = state[token - 1];
    }
    let at = scan.position;
    while (at < edited.length && isBlank(edited.charCodeAt(at))) at++;
    if (at >= edited.length) return kind[token] === END_OF_TEXT ? -1 : token;
    scan.position = at;
    scan.value = 0;
    if (language.lex(scan) !== kind[token]) return token;

    for (; passed < edits.length && edits[passed].end <= start[token]; passed++) shift += growthOf(edits[passed]);
    // A token that no edit touches, found where it should be and as long as it was, is the same text.
    const isTouched = passed < edits.length && edits[passed].start < start[token] + length[token];
    const isSame = !isTouched && at === start[token] + shift && scan.position - at === length[token];
    isInStep = isSame && scan.state === state[token];
    if (isSame) continue;

    const [before, after] = [syntax.textOf(token), edited.slice(at, scan.position)];
    if (before === after) continue;
    const verdict = comparison.sameToken?.(kind[token], before, after);
    if (!(verdict ?? (language.isComment(kind[token]) && isSameComment(before, after)))) return token;
  }
}

function isSameComment(before: string, after: string): boolean {
  const linesOf = (comment: string): string[] => comment.trimEnd().split(/\r\n?|\n/);
  const [old, now] = [linesOf(before), linesOf(after)];
  return old.length === now.length && old.every((line, i) => line.trim() === now[i].trim());
}
