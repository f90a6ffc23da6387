import { Role } from '../../../braces/role.js';
import { tokensWith } from '../../../syntax/find-tokens.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';

/** No row of a table is split into more lines, unless something is amiss. */
const MOST_LINES = 4;

/** Joins the rows of a table of arrays that were too long for their lines. Split, they no longer look like a table. */
export function joinSplitRows({ tokens, tree }: Syntax): Edit[] {
  const { role, breaks, start } = tokens;
  const changes: Edit[] = [];
  for (const opener of tokensWith(tokens, 'role', Role.Initializer)) {
    if (role[opener + 1] !== Role.Initializer || breaks[opener + 1] === 0) continue;
    const cells: number[] = [];
    for (let cell = opener + 1; role[cell] === Role.Initializer;) {
      cells.push(cell);
      cell = tree.end[cell];
      if (role[cell] === Role.Comma) cell++;
    }
    const startsLine = cells.map((cell) => breaks[cell] > 0);
    const columns = columnsOf(startsLine);
    cells.forEach((cell, i) => {
      if (columns && startsLine[i] && i % columns !== 0) {
        changes.push({ start: tokens.end(cell - 1), end: start[cell], text: ' ' });
      }
    });
  }
  return changes;
}

/** The least length of a row with which every row starts a line. */
function columnsOf(startsLine: readonly boolean[]): number | undefined {
  const candidates = startsLine.flatMap((starts, i) => (starts && i > 0 ? [i] : [])).slice(0, MOST_LINES);
  return candidates.find((columns) => startsLine.every((starts, i) => starts || i % columns !== 0));
}
