import type { Syntax } from '../../syntax/syntax.js';
import { colour, Modifier, type Colour } from '../../highlight/colour.js';
import type { Highlighter } from '../kit.js';
import { isComment, Kind } from './lexer.js';
import { Role } from './structure.js';

const KEY = colour('property', Modifier.Declaration);
const COMMENT = colour('comment');
const VALUES: Partial<Record<number, Colour>> = {
  [Kind.String]: colour('string'),
  [Kind.UnterminatedString]: colour('string'),
  [Kind.Number]: colour('number'),
  [Kind.Boolean]: colour('keyword'),
  [Kind.Null]: colour('keyword'),
};

/** Colours keys, values and comments. */
export function createJsonHighlighter(syntax: Syntax): Highlighter {
  return {
    paint(span, bag) {
      const last = syntax.tokenAt(span.end - 1);
      const { tokens } = syntax;
      for (let token = Math.max(0, tokens.indexAt(span.start)); token <= last; token++) {
        const kind = tokens.kind[token];
        const attributes = tokens.role[token] === Role.Key ? KEY : isComment(kind) ? COMMENT : VALUES[kind];
        const end = tokens.end(token);
        if (attributes && end > span.start) bag.addRange(tokens.start[token], end, attributes);
      }
    },
  };
}
