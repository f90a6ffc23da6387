import type { FormatSupport } from '../../format/chain/format-support.js';
import { END_OF_TEXT } from '../../syntax/language.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isOpener, Kind } from './lexer.js';
import { Role } from './structure.js';

/** A template's expression with a quote in it, as in `"{{ title | append: ":" }}"`. */
const QUOTE_IN_TEMPLATE = /\{[{%]-? [^{}"]*(?<!\\)"[^{}]*\}/;

/** The token after the last on the document's line that holds `token`, as far as the layers may read. */
export function lineEnd({ tokens, writer }: FormatSupport, token: number): number {
  const { breaks, kind } = tokens;
  const last = kind[writer.readableTo] === END_OF_TEXT ? writer.readableTo - 1 : writer.readableTo;
  let end = token + 1;
  while (end <= last && breaks[end] === 0) end++;
  return end;
}

/** The first token from `first` up to `end` that is no comment, or else `end`. */
export function firstCode({ tokens }: FormatSupport, first: number, end: number): number {
  while (first < end && tokens.role[first] === Role.None) first++;
  return first;
}

/** Whether the line from `first` up to `end` holds one of several top-level containers, as in JSON Lines. */
export function isRecord(support: FormatSupport, first: number, end: number): boolean {
  const value = firstCode(support, first, end);
  const { tokens, tree } = support;
  if (value === end || !isOpener(tokens.kind[value]) || tree.parent[value] !== ROOT) return false;
  return tree.end[value] <= end && !isSoleValue(support, value);
}

/** Whether nothing but comments stands beside a top-level container. */
export function isSoleValue(support: FormatSupport, opener: number): boolean {
  const { tokens, tree, writer } = support;
  let before = opener - 1;
  while (before >= 0 && tokens.role[before] === Role.None) before--;
  const end = writer.readableTo + 1;
  return before < 0 && firstCode(support, Math.min(tree.end[opener], end), end) === end;
}

/**
 * Whether the document is a list whose records start at the margin and are indented inside, as Django's fixtures are.
 * The first two records decide.
 */
export function isFlushList({ tokens, tree, writer }: FormatSupport): boolean {
  const { kind, role, breaks, blanks } = tokens;
  const isFlushRecord = (token: number): boolean =>
    token < writer.readableTo &&
    isOpener(kind[token]) &&
    breaks[token] > 0 &&
    blanks[token] === 0 &&
    breaks[token + 1] > 0 &&
    blanks[token + 1] > 0 &&
    role[token + 1] === Role.Key;
  if (kind[0] !== Kind.OpenBracket || !isFlushRecord(1)) return false;
  const comma = tree.end[1];
  return role[comma] === Role.Comma && isFlushRecord(comma + 1);
}

/** Whether a template's quotes turn the line inside out, so that what looks like a gap may be part of a string. */
export function hasTemplateQuotes({ tokens, writer }: FormatSupport, first: number, end: number): boolean {
  return QUOTE_IN_TEMPLATE.test(writer.document.slice(tokens.start[first], tokens.end(end - 1)));
}
