import type { Dialect } from '../../../braces/dialect.js';
import { indentationLayer } from '../../../braces/placement/indentation-layer.js';
import type { EmptyLine, Placer, Rules } from '../../../braces/placement/line.js';
import { anyLine, Place } from '../../../braces/placement/rule.js';
import { placementWith } from '../../../braces/placement/tables.js';
import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { NONE } from '../../../braces/brace-tree.js';
import { StyleColumns } from './style-columns.js';

const NAME = 'where the style puts it';

const columnsByRun = new WeakMap<Placer, StyleColumns>();

function columnsOf(placer: Placer): StyleColumns {
  let columns = columnsByRun.get(placer);
  if (!columns) columnsByRun.set(placer, (columns = new StyleColumns(placer.support)));
  return columns;
}

function placeAt(column: number | undefined): Place | undefined {
  return column === undefined ? undefined : new Place(column, NONE, 'style');
}

const LINE: Rules<{ readonly token: number }> = [
  { name: NAME, fits: anyLine, place: ({ token }, placer) => placeAt(columnsOf(placer).ofToken(token)) },
];

const EMPTY_LINE: Rules<EmptyLine> = [
  {
    name: NAME,
    fits: ({ previous, next }, { support }) => previous !== NONE && next === support.tokenAfterBlankLine(),
    place: ({ previous, next }, placer) => placeAt(columnsOf(placer).ofEmptyLine(previous, next)),
  },
];

/** Where a style indents without reflowing, as after a key, its own columns come before the usual rules. */
export function javaIndentationLayer(dialect: Dialect): FormatLayer {
  const usual = indentationLayer(dialect);
  const placement = placementWith({ closer: LINE, statement: LINE, part: LINE, comment: LINE, empty: EMPTY_LINE });
  const inStyle = indentationLayer({ ...dialect, placement });
  return {
    name: usual.name,
    format(writer) {
      const asksStyle = writer.settings.style !== 'keep' && (writer.keystroke !== undefined || writer.isIndentOnly());
      (asksStyle ? inStyle : usual).format(writer);
    },
  };
}
