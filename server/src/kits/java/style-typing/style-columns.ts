import type { BraceSupport } from '../../../braces/brace-support.js';
import { Role } from '../../../braces/role.js';
import { indentsAtBreaks, NO_BREAK } from '../../../format/reflow/given-breaks.js';
import { Syntax } from '../../../syntax/syntax.js';
import { EditorDocument } from '../../../text/editor-document.js';
import { JAVA } from '../language.js';
import { Code } from '../reflow/code.js';
import { file, JAVA_CONSTRUCTS } from '../reflow/file.js';
import { UNREADABLE, Walker } from '../reflow/walker.js';
import { excerptOf, type StandIn } from './excerpt.js';
import { standInsAfter } from './stand-ins.js';

/** The style breaks before these. A line that follows one stands where the style would have put it. */
const LEADING = [Role.Binary, Role.Dot, Role.TernaryQuestion, Role.TernaryColon];

/** The columns of an excerpt's lines: by token of the document, and of the stand-in. */
interface Reading {
  readonly columns: Map<number, number>;
  readonly standIn: number;
}

/**
 * The columns that the `google` or `aosp` style gives the lines being typed, with their line breaks as they are. It
 * walks an excerpt, so the cost does not grow with the file and unfinished code can be completed.
 */
export class StyleColumns {
  private readonly readings: (Reading | undefined)[] = [];

  constructor(private readonly support: BraceSupport) {}

  /** Nothing where the style never starts a line, or where the code before the token is not Java. */
  ofToken(token: number): number | undefined {
    const whole = (this.readings[0] ??= this.read(true));
    if (whole.columns.has(token) || !this.support.writer.keystroke) return whole.columns.get(token);
    return (this.readings[1] ??= this.read(false)).columns.get(token);
  }

  /** For the empty line between two tokens. */
  ofEmptyLine(previous: number, next: number): number | undefined {
    // The line below shows how the expression goes on.
    const below = LEADING.includes(this.support.code.role(next)) ? this.ofToken(next) : undefined;
    if (below !== undefined) return below;
    for (const text of standInsAfter(this.support, previous)) {
      for (const withRest of [true, false]) {
        const { standIn } = this.read(withRest, { before: next, text });
        if (standIn !== NO_BREAK) return standIn;
      }
    }
    return undefined;
  }

  private read(withRest: boolean, standIn?: StandIn): Reading {
    const { writer, settings } = this.support;
    const columns = new Map<number, number>();
    const excerpt = excerptOf(writer, withRest, standIn);
    if (!excerpt) return { columns, standIn: NO_BREAK };
    const document = new EditorDocument(excerpt.text);
    const syntax = Syntax.of(document, JAVA);
    const indents = indentsOf(syntax, settings.indentSize);
    const { tokens } = syntax;
    const columnAt = (offset: number): number => {
      const token = tokens.indexAt(offset);
      const followsLeading = indents[token] === NO_BREAK && LEADING.includes(tokens.role[token - 1]);
      return indents[followsLeading ? token - 1 : token];
    };
    for (const [token, offset] of standIn ? [] : excerpt.offsets) {
      const column = writer.syntax.tokens.startsLine(token) ? columnAt(offset) : NO_BREAK;
      if (column !== NO_BREAK) columns.set(token, column);
    }
    const reading = { columns, standIn: excerpt.standInOffset < 0 ? NO_BREAK : columnAt(excerpt.standInOffset) };
    Syntax.discard(document);
    return reading;
  }
}

function indentsOf(syntax: Syntax, indentSize: number): Int32Array {
  const code = new Code(syntax);
  const { tokens } = code;
  const walker = new Walker(code, JAVA_CONSTRUCTS, indentSize, { first: 0, last: tokens.count - 1 });
  walker.stopsAtFault = true;
  try {
    file(walker);
  } catch (error) {
    // The lines above the fault have their places all the same.
    if (error !== UNREADABLE) throw error;
  }
  return indentsAtBreaks(walker.flow, tokens.count, (token) => tokens.startsLine(token));
}
