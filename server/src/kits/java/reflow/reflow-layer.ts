import type { FormatLayer, FormatWriter } from '../../../format/api/ext-formatter.js';
import { print, type Printed } from '../../../format/reflow/printer.js';
import { writePrinted } from '../../../format/reflow/write.js';
import { Shape } from '../../../syntax/token-store.js';
import { restyleComment, withSpaceAfterSlashes } from '../comments/comment-text.js';
import { isComment, UNTERMINATED } from '../kind.js';
import { COLUMN_LIMIT } from '../style-settings.js';
import { Code } from './code.js';
import { mayReadDifferently, reflowOf } from './doubts.js';
import { file, JAVA_CONSTRUCTS } from './file.js';
import { reportPlacements } from './placements.js';
import { Walker } from './walker.js';

/** A file as the `google` or `aosp` style has it. */
interface Reflowed {
  readonly printed: Printed;
  readonly blankLines: Uint8Array;
  /** The comments whose text changes. */
  readonly comments: Map<number, string>;
  /** Whether some code in the window is left to the layers of the `keep` style. */
  readonly isPartial: boolean;
}

/**
 * The layers of the `keep` style, made to serve the others too. There the first, which decides line breaks, reflows the
 * code, and the rest are idle. It runs them all beforehand if some code does not parse. A key never reflows.
 */
export function withReflow(keepLayers: readonly FormatLayer[]): FormatLayer[] {
  return keepLayers.map((layer, index) => ({
    name: layer.name,
    format(writer) {
      if (writer.settings.style === 'keep' || writer.keystroke || writer.isIndentOnly()) return layer.format(writer);
      if (index > 0) return;
      const { printed, blankLines, comments, isPartial } = reflow(writer);
      if (isPartial) for (const keepLayer of keepLayers) keepLayer.format(writer);
      writePrinted(writer, printed, blankLines, comments);
      reportPlacements(writer.syntax, printed.gaps);
      writer.needsSecondLook = isPartial;
    },
  }));
}

function reflow(writer: FormatWriter): Reflowed {
  const { syntax, settings, first, last } = writer;
  const code = new Code(syntax);
  const { tokens } = code;
  const walker = new Walker(code, JAVA_CONSTRUCTS, settings.indentSize, writer);
  file(walker);

  const comments = new Map<number, string>();
  const placeElastic = (comment: number, column: number, isFlat: boolean): number => {
    const old = code.text.slice(tokens.start[comment], tokens.end(comment));
    // An unterminated comment has swallowed code, and `#!` must stay as it is.
    const isComplete = isComment(tokens.kind[comment]) && tokens.value[comment] !== UNTERMINATED && old[0] === '/';
    const isLeft = !isComplete || (isFlat && (tokens.shape[comment] & Shape.Multiline) !== 0);
    const text = isLeft
      ? old
      : restyleComment(isFlat ? withSpaceAfterSlashes(old) : old, column, settings.formatJavadoc);
    if (!isLeft && comment >= first && comment <= last) comments.set(comment, text);
    return text.length - text.lastIndexOf('\n') - 1;
  };
  const printed = print(walker.flow, { lineWidth: COLUMN_LIMIT, tokenCount: tokens.count, placeElastic });
  if (walker.isBroken || mayReadDifferently(code, printed, comments, settings.formatJavadoc)) {
    reflowOf(syntax).isInDoubt = true;
  }
  return { printed, blankLines: walker.blankLines.resolve(printed), comments, isPartial: walker.isBroken };
}
