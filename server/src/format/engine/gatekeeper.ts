import { END_OF_TEXT, Scan } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import { Shape } from '../../syntax/token-store.js';
import { isLowSurrogate } from '../../text/characters.js';
import type { Edit } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import type { EditScope } from './edit-scope.js';
import type { Layout } from './layout.js';
import { indentString, leadingBlanks, LINE_END, splitLines, trimmedLength } from './whitespace.js';

/** Past this many edits, close neighbours are joined: millions of edits would exhaust both server and editor. */
const MANY_EDITS = 100_000;
const JOINED_LENGTH = 4096;

/** The line that Enter has made. The caret belongs `indentShift` characters past its indentation. */
export interface NewLine {
  readonly start: number;
  readonly caret: number;
  readonly indentShift: number;
}

/**
 * The only way from the layers' changes to edits. They come sorted and disjoint, no two with one start, each as small
 * as it can be unless there are very many; a change that leaves the scope, fuses two tokens or pulls code into a
 * comment is dropped.
 */
export function collectEdits(syntax: Syntax, layout: Layout, scope: EditScope, newLine?: NewLine): Edit[] {
  const { tokens, document } = syntax;
  const edits = new EditList(document, scope, newLine);
  for (let token = layout.nextChanged(layout.first); token <= layout.last; token = layout.nextChanged(token + 1)) {
    const indent = newLine ? undefined : layout.soleNewIndent(token);
    if (indent !== undefined) {
      const start = tokens.start[token] - tokens.blanks[token];
      const isSpaces = tokens.tabs[token] === 0 && !(tokens.shape[token] & Shape.InnerTab) && !indent.startsWith('\t');
      if (isSpaces) edits.addSpaces(start, indent.length - tokens.blanks[token]);
      else edits.addDifference(start, document.slice(start, tokens.start[token]), indent);
    } else if (layout.isGapChanged(token)) {
      const start = tokens.gapStart(token);
      const old = document.slice(start, tokens.start[token]);
      const text = layout.gapText(token, document.eol);
      const endsFileAnew = old === '' && tokens.kind[token] === END_OF_TEXT;
      const mayFuse = text === '' || endsFileAnew || (tokens.breaks[token] > 0 && layout.breaksBefore(token) === 0);
      if (text !== old && !(mayFuse && wouldFuse(syntax, layout, token, text))) edits.addByLine(start, old, text);
    }
    if (layout.isImageChanged(token)) edits.addByLine(tokens.start[token], syntax.textOf(token), layout.image(token));
  }
  return edits.finish();
}

/** Whether the token before `token` would be read differently with only `gap` between the two. */
export function wouldFuse(syntax: Syntax, layout: Layout, token: number, gap: string): boolean {
  const left = token === 0 ? '' : layout.image(token - 1);
  if (left === '') return false;
  const scan = new Scan(left + gap + layout.image(token));
  scan.offset = syntax.tokens.gapStart(token - 1);
  scan.state = token === 1 ? 0 : syntax.tokens.state[token - 2];
  const kind = syntax.language.lex(scan);
  // A rewritten image may hold several tokens, so the test is only that the first does not run past it.
  if (layout.isImageChanged(token - 1)) return scan.position > left.length;
  return scan.position !== left.length || kind !== syntax.tokens.kind[token - 1];
}

class EditList {
  private readonly list: Edit[] = [];
  /** The pieces of the last edit's text while more edits are being joined to it. */
  private joined: string[] = [];

  constructor(
    private readonly document: EditorDocument,
    private readonly scope: EditScope,
    private readonly newLine: NewLine | undefined,
  ) {}

  /** The edits so far. */
  finish(): Edit[] {
    if (this.joined.length > 0) {
      this.list[this.list.length - 1].text += this.joined.join('');
      this.joined = [];
    }
    return this.list;
  }

  /** Each line gets its own edits, so that those inside a range apply even if the others cannot. */
  addByLine(start: number, old: string, text: string): void {
    if (!LINE_END.test(old)) return this.addDifference(start, old, text);
    const oldParts = splitLines(old);
    const parts = splitLines(text);
    if (oldParts.length !== parts.length) return this.addAsLines(start, oldParts, parts);
    oldParts.forEach((oldPart, i) => {
      if (oldPart !== parts[i]) this.addToLine(start, oldPart, parts[i]);
      start += oldPart.length;
    });
  }

  /** Compares whole lines and line ends, so that no edit splits a CRLF. */
  private addAsLines(start: number, oldParts: string[], parts: string[]): void {
    let shared = 0;
    while (shared < parts.length - 1 && oldParts[shared] === parts[shared]) start += oldParts[shared++].length;
    const oldLast = oldParts[oldParts.length - 1];
    const keptParts = shared < oldParts.length && oldLast === parts[parts.length - 1] ? -1 : undefined;
    this.add(start, start + oldParts.slice(shared, keptParts).join('').length, parts.slice(shared, keptParts).join(''));
  }

  private addToLine(start: number, old: string, text: string): void {
    const oldFrom = leadingBlanks(old);
    const from = leadingBlanks(text);
    const { newLine } = this;
    if (newLine?.start === start && newLine.caret <= start + oldFrom) {
      // An editor moves the cursor with the text before it, so each side of the cursor gets its own edit.
      const oldCut = newLine.caret - start;
      const cut = from + newLine.indentShift;
      this.addDifference(start, old.slice(0, oldCut), text.slice(0, cut));
      return this.addDifference(newLine.caret, old.slice(oldCut), text.slice(cut));
    }
    if (from === text.length) return this.addDifference(start, old, text);
    const oldTo = trimmedLength(old);
    const to = trimmedLength(text);
    if (old.slice(oldFrom, oldTo) !== text.slice(from, to)) return this.addDifference(start, old, text);
    this.addDifference(start, old.slice(0, oldFrom), text.slice(0, from));
    this.addDifference(start + oldTo, old.slice(oldTo), text.slice(to));
  }

  /** The common suffix is kept first, so that an indent changes at column 0. Editors then move the cursor with the text. */
  addDifference(start: number, old: string, text: string): void {
    const shorter = Math.min(old.length, text.length);
    let suffix = 0;
    while (suffix < shorter && old[old.length - 1 - suffix] === text[text.length - 1 - suffix]) suffix++;
    let prefix = 0;
    while (prefix < shorter - suffix && old[prefix] === text[prefix]) prefix++;
    if (prefix > 0 && prefix < old.length && isLowSurrogate(old.charCodeAt(prefix))) prefix--;
    if (suffix > 0 && isLowSurrogate(old.charCodeAt(old.length - suffix))) suffix--;
    this.add(start + prefix, start + old.length - suffix, text.slice(prefix, text.length - suffix));
  }

  /** Adds or, for a negative `count`, removes spaces at the start of an indentation. */
  addSpaces(start: number, count: number): void {
    if (count < 0) this.add(start, start - count, '');
    else this.add(start, start, indentString(count, 0, 1));
  }

  private add(start: number, end: number, text: string): void {
    if ((start === end && text === '') || !this.scope.allows(start, end)) return;
    const previous = this.list.at(-1);
    if (previous && (previous.end === start || this.joins(previous, end))) {
      this.joined.push(this.document.slice(previous.end, start), text);
      previous.end = end;
    } else {
      this.finish().push({ start, end, text });
    }
  }

  private joins(previous: Edit, end: number): boolean {
    if (this.list.length < MANY_EDITS || end - previous.start > JOINED_LENGTH) return false;
    return this.scope.allows(previous.start, end);
  }
}
