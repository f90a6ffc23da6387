import { END_OF_TEXT, isBlank, LEXER_LOOKAHEAD, Scan } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Edit } from '../../text/edit.js';

/**
 * Throws unless `edited`, lexed afresh around each edit, has the tokens of `syntax`. `edits` are those that made it
 * from the document. A comment may differ in the whitespace at the starts and ends of its lines.
 */
export function assertSameTokens(syntax: Syntax, edits: readonly Edit[], edited: string): void {
  const token = firstChangedToken(syntax, edits, edited);
  if (token < 0) return;
  const line = syntax.document.lineAt(syntax.tokens.start[token]) + 1;
  throw new Error(`formatting would change more than whitespace at line ${line}, so the file is left as it is`);
}

function firstChangedToken(syntax: Syntax, edits: readonly Edit[], edited: string): number {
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
    if (language.lex(scan) !== kind[token]) return token;

    for (; passed < edits.length && edits[passed].end <= start[token]; passed++) {
      shift += edits[passed].text.length - (edits[passed].end - edits[passed].start);
    }
    // A token that no edit touches, found where it should be and as long as it was, is the same text.
    const isTouched = passed < edits.length && edits[passed].start < start[token] + length[token];
    const isSame = !isTouched && at === start[token] + shift && scan.position - at === length[token];
    isInStep = isSame && scan.state === state[token];
    if (isSame) continue;

    const [before, after] = [syntax.textOf(token), edited.slice(at, scan.position)];
    if (before !== after && !(language.isComment(kind[token]) && isSameComment(before, after))) return token;
  }
}

function isSameComment(before: string, after: string): boolean {
  const linesOf = (comment: string): string[] => comment.trimEnd().split(/\r\n?|\n/);
  const [old, now] = [linesOf(before), linesOf(after)];
  return old.length === now.length && old.every((line, i) => line.trim() === now[i].trim());
}
