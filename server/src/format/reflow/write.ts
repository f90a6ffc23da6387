import { END_OF_TEXT } from '../../syntax/language.js';
import { Shape } from '../../syntax/token-store.js';
import type { FormatRun } from '../engine/format-run.js';
import { Gap, type Printed } from './printer.js';

/**
 * Gives the tokens of a run's window the places that `print` chose. `blankLines` says by token which have a blank line
 * above them, and `images` has the texts of the elastic ones, with `\n` for their line ends.
 */
export function writePrinted(
  run: FormatRun,
  { gaps, widths }: Printed,
  blankLines: Uint8Array,
  images: ReadonlyMap<number, string>,
): void {
  const { layout, scope, last } = run;
  const { tokens } = run.syntax;
  const { start, shape, kind } = tokens;
  const isAllAllowed = scope.allows(0, run.document.length);
  for (let token = run.first; token <= last; token++) {
    if (gaps[token] === Gap.Unplaced) continue;
    const isEnd = kind[token] === END_OF_TEXT;
    const isAtTop = token === 0 || (gaps[token - 1] === Gap.Unplaced && token === 1 && start[1] === tokens.end(0));
    const breaks = isAtTop ? 0 : isEnd ? 1 : gaps[token] === Gap.NewLine ? 1 + blankLines[token] : 0;
    const width = isAtTop || isEnd ? 0 : widths[token];
    if (isAllAllowed || scope.allows(tokens.gapStart(token), start[token])) {
      layout.setBreaks(token, breaks);
      layout.setWidth(token, width, 0);
    } else if (breaks > 0 && layout.startsLine(token)) {
      // The line above is guarded or outside the range, but this one is not.
      layout.setWidth(token, width, 0);
    }
    if (shape[token] & Shape.TrailingBlanks) layout.trimLineEnds(token);
  }
  writeImages(run, images);
}

function writeImages({ layout, scope, syntax, document }: FormatRun, images: ReadonlyMap<number, string>): void {
  const { tokens } = syntax;
  const { eol } = document;
  for (const [token, text] of images) {
    // Half of a refilled comment would lose or repeat words.
    if (!scope.allows(tokens.start[token], tokens.end(token))) continue;
    const image = eol === '\n' ? text : text.replaceAll('\n', eol);
    if (image !== layout.image(token)) layout.setImage(token, image);
  }
}
