import type { FormatSupport } from '../../format/chain/format-support.js';
import type { LineRule } from '../../format/engine/placement-rules.js';
import { Flag } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isOpener } from './lexer.js';
import { Role } from './structure.js';

/** The line that `token` starts, inside the bracket `opener`. */
export interface Line {
  readonly support: FormatSupport;
  readonly token: number;
  readonly opener: number;
  /** The indentation of the bracket's line, and that of its elements. */
  readonly base: number;
  readonly level: number;
}

/** Where the nesting puts a line. The first rule that fits places it. */
export const LINE_RULES: readonly LineRule<Line>[] = [
  // "a": [
  // ]
  {
    name: "a closing bracket, under its opener's line",
    place: ({ support, token, opener, base }) =>
      support.tokens.role[token] === Role.Closer && { indent: base, anchor: opener },
  },
  // { "a": 1
  // , "b": 2
  {
    name: 'a leading comma, which keeps its distance from the bracket',
    place({ support, token, opener, base }) {
      if (support.tokens.role[token] !== Role.Comma || opener === ROOT || !support.tokens.startsLine(token)) {
        return false;
      }
      const offset = oldIndent(support, token) - oldIndent(support, opener);
      return offset >= 0 && offset < support.getShiftWidth() && { indent: base + offset, anchor: opener };
    },
  },
  // "a":
  // {
  {
    name: 'a bracket, level with its key',
    place: ({ support, token }) =>
      followsKey(support, token) &&
      isOpener(support.tokens.kind[token]) &&
      oldIndent(support, token) <= oldIndent(support, token - 1) && {
        indent: support.indentOf(token - 1),
        anchor: token - 1,
      },
  },
  // "a":
  //   1
  {
    name: 'a value below its key',
    place: ({ support, token }) =>
      followsKey(support, token) && {
        indent: support.indentOf(token - 1) + support.getShiftWidth(),
        anchor: token - 1,
        setting: 'indentSize',
      },
  },
  // // limits
  // {
  { name: 'at the top level', place: ({ opener }) => opener === ROOT && { indent: 0, anchor: ROOT } },
  // [
  // {
  {
    name: 'a record of a list whose records are at the margin',
    place: ({ opener, level }) => level === 0 && { indent: 0, anchor: opener },
  },
  // [
  //   1
  {
    name: 'an element of an object or array',
    place: ({ opener, level }) => ({ indent: level, anchor: opener, setting: 'indentSize' }),
  },
];

function followsKey({ tokens }: FormatSupport, token: number): boolean {
  const role = tokens.role[token];
  return (role === Role.Value || role === Role.Colon) && tokens.startsLine(token) && !(tokens.flags[token] & Flag.Item);
}

function oldIndent(support: FormatSupport, token: number): number {
  return support.tokens.indent(token, support.getTabSize());
}
