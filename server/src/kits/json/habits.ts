import { learnIndentation, Votes, type StyleSample } from '../../format/habits.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isOpener, Kind } from './lexer.js';
import { Role } from './structure.js';

/** JSON files are often tiny, and their few lines are all the evidence there is. */
const MIN_INDENTS = 1;
const MIN_COLONS = 2;

/** The indentation, and the spaces before colons and inside brackets, that the sampled tokens clearly show. */
export function learnJsonStyle(sample: StyleSample): Partial<Settings> {
  const { tokens, tree } = sample.syntax;
  const { kind, role, breaks, blanks } = tokens;
  const colons = new Votes<boolean>();
  const braces = new Votes<boolean>();
  const brackets = new Votes<boolean>();
  for (const { first, end } of sample.runs) {
    for (let token = first; token < end; token++) {
      const next = token + 1;
      if (role[token] === Role.Colon) {
        if (breaks[token] === 0) colons.add(blanks[token] === 1);
      } else if (isOpener(kind[token]) && breaks[next] === 0 && role[next] !== Role.Closer) {
        if (role[next] !== Role.None) (kind[token] === Kind.OpenBrace ? braces : brackets).add(blanks[next] > 0);
      }
    }
  }
  // An element that shares a line with its bracket sets the column of the others, which then tell nothing of the step.
  const anchorOf = (item: number): number => {
    const opener = tree.parent[item];
    return breaks[opener + 1] > 0 || role[opener + 1] === Role.None ? opener : ROOT;
  };
  return {
    ...learnIndentation(sample, anchorOf, MIN_INDENTS),
    spaceBeforeColon: colons.habit(MIN_COLONS),
    spaceInsideObjectBraces: braces.habit(),
    spaceInsideArrayBrackets: brackets.habit(),
  };
}
