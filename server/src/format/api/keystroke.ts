import type { Keystroke } from '../engine/format-run.js';
import type { TextChange } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';

/** What an editor may put on a new line by itself: an indent and the start of a comment. */
const AUTOMATIC_PREFIX = /^[ \t]*(\*|\/\/+)?[ \t]*$/;
const FIRST_LINE_BREAK = /^(\r\n?|\n)[ \t]*(\* ?$)?/;

/**
 * The key that an on-type request reports, with the caret just after it. Editors do not always send the position
 * next to the key, so the latest change is asked too. Nothing is returned unless the text really shows the key.
 */
export function findKeystroke(
  document: EditorDocument,
  key: string,
  offset: number,
  lastChange: TextChange | undefined,
): Keystroke | undefined {
  const text = key === '\r' || key === '\r\n' ? '\n' : key;
  const caret =
    text === '\n' ? caretAfterEnter(document, offset, lastChange) : caretAfterKey(document, text, offset, lastChange);
  return caret === undefined ? undefined : { text, caret };
}

function caretAfterKey(document: EditorDocument, key: string, offset: number, change?: TextChange): number | undefined {
  const endsAt = (end: number): boolean => end >= key.length && document.slice(end - key.length, end) === key;
  if (key === '') return undefined;
  if (endsAt(offset)) return offset;
  if (!change || change.newEnd - change.start < key.length || !endsAt(change.newEnd)) return undefined;
  return document.lineAt(change.newEnd) === document.lineAt(offset) ? change.newEnd : undefined;
}

function caretAfterEnter(document: EditorDocument, offset: number, change?: TextChange): number | undefined {
  const lineStart = document.lineStart(document.lineAt(offset));
  // Kate reports Enter after any edit that leaves the cursor at column 0, such as deleting the indent.
  if (offset === lineStart && change?.start === offset && change.newEnd === offset) return undefined;
  if (lineStart > 0) {
    const madeByChange = change && change.start < lineStart && offset <= change.newEnd;
    if (madeByChange || AUTOMATIC_PREFIX.test(document.slice(lineStart, offset))) return offset;
  }
  // Some editors send the position from before Enter. This is tried last, since a change that was found by comparing
  // whole texts can also start at a caret that is after Enter.
  const lineBreak = change?.start === offset && FIRST_LINE_BREAK.exec(document.slice(change.start, change.newEnd));
  return lineBreak ? offset + lineBreak[0].length : undefined;
}
