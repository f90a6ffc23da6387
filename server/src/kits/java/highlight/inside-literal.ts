import { colour, type Colour } from '../../colour.js';
import { forEachDocTag } from '../doc-tags.js';
import { Kind } from '../kind.js';

/** Receives a part of a token, by offsets into the token's text. */
type PaintPart = (start: number, end: number, colour: Colour) => void;

const ESCAPE = String.raw`\\(?:u+[0-9a-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[btnfrs"'\\]|(?=[\r\n]))`;
// Neither the space flag nor what reads as percent-encoding, or "5% done" and "a%2Cb" would hold specifiers.
const SPECIFIER = String.raw`%(?![2-7][A-F])(?:\d{1,3}\$)?[-#+0,(<]{0,7}(?:[1-9]\d{0,8})?(?:\.\d{1,9})?(?:[tT][a-zA-Z]|[bBhHsScCdoxXeEfgGaAn%])`;
const STRING_PARTS = new RegExp(`${ESCAPE}|${SPECIFIER}`, 'g');

const TASK = /\b(?:TODO|FIXME)\b/g;
const PARAMETER = /([ \t]+<?)([\p{L}\p{N}_$]+)/uy;

const ESCAPE_COLOUR = colour('regexp');
const TAG_COLOUR = colour('keyword');

/** Finds the escapes and format specifiers of a string, character or text block. */
export function paintInsideLiteral(text: string, paint: PaintPart): void {
  STRING_PARTS.lastIndex = 0;
  for (let match; (match = STRING_PARTS.exec(text));) {
    paint(match.index, STRING_PARTS.lastIndex, ESCAPE_COLOUR);
  }
}

/** Finds the task markers of a comment, and the tags and parameter names of a documentation comment. */
export function paintInsideComment(text: string, kind: Kind, paint: PaintPart): void {
  if (kind === Kind.DocComment || kind === Kind.MarkdownComment) {
    forEachDocTag(text, (tag, start) => paintTag(text, tag, start, paint));
  }
  TASK.lastIndex = 0;
  for (let match; (match = TASK.exec(text));) paint(match.index, TASK.lastIndex, TAG_COLOUR);
}

function paintTag(text: string, tag: string, start: number, paint: PaintPart): void {
  const end = start + tag.length;
  paint(start, end, TAG_COLOUR);
  if (tag !== '@param') return;
  PARAMETER.lastIndex = end;
  const [, before, name] = PARAMETER.exec(text) ?? [];
  if (!before) return;
  const nameStart = end + before.length;
  paint(nameStart, nameStart + name.length, colour(before.endsWith('<') ? 'typeParameter' : 'parameter'));
}
