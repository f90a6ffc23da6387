import { colour, type Colour } from '../../highlight/colour.js';
import { unicodePattern } from '../../util/unicode-pattern.js';
import { forEachDocTag } from '../comments/doc-tags.js';

/** Receives a part of a token, by offsets into the token's text. */
type PaintPart = (start: number, end: number, colour: Colour) => void;

/**
 * A pattern for what `String.format` replaces. It has neither the space flag nor what reads as percent-encoding, or
 * "5% done" and "a%2Cb" would hold specifiers.
 */
export const FORMAT_SPECIFIER = String.raw`%(?![2-7][A-F])(?:\d{1,3}\$)?[-#+0,(<]{0,7}(?:[1-9]\d{0,8})?(?:\.\d{1,9})?(?:[tT][a-zA-Z]|[bBhHsScCdoxXeEfgGaAn%])`;

const TASK = /\b(?:TODO|FIXME)\b/g;
const parameterIn = unicodePattern(/([ \t]+<?)([\w$]+)/y, () => /([ \t]+<?)([\p{L}\p{N}_$]+)/uy);

const ESCAPE_COLOUR = colour('regexp');
const TAG_COLOUR = colour('keyword');

/** Finds the escapes and format specifiers of a literal, by a global pattern. */
export function paintInsideLiteral(text: string, parts: RegExp, paint: PaintPart): void {
  parts.lastIndex = 0;
  for (let match; (match = parts.exec(text));) {
    paint(match.index, parts.lastIndex, ESCAPE_COLOUR);
  }
}

/** Finds the task markers of a comment, and the tags and parameter names of a documentation comment. */
export function paintInsideComment(text: string, isDocumentation: boolean, paint: PaintPart): void {
  if (isDocumentation) {
    const parameter = parameterIn(text);
    forEachDocTag(text, (tag, start) => paintTag(text, tag, start, parameter, paint));
  }
  TASK.lastIndex = 0;
  for (let match; (match = TASK.exec(text));) paint(match.index, TASK.lastIndex, TAG_COLOUR);
}

function paintTag(text: string, tag: string, start: number, parameter: RegExp, paint: PaintPart): void {
  const end = start + tag.length;
  paint(start, end, TAG_COLOUR);
  if (tag !== '@param') return;
  parameter.lastIndex = end;
  const [, before, name] = parameter.exec(text) ?? [];
  if (!before) return;
  const nameStart = end + before.length;
  paint(nameStart, nameStart + name.length, colour(before.endsWith('<') ? 'typeParameter' : 'parameter'));
}
