import { NONE } from '../java-tree.js';
import { isLiteral } from '../kind.js';
import { isBlockOpener, Role } from '../../../braces/role.js';
import { WRAP, type Continuation } from './continuation.js';
import type { JavaFormatSupport } from './java-format-support.js';

/** Beyond this, what a line would align with is no longer in view. */
const FURTHEST_ALIGNMENT = 120;
/** How many earlier tokens of a statement are searched for one that a line is aligned with. */
const SEARCH_LIMIT = 120;
const ROWS_OF_DATA = 6;

const WRAP_KINDS = Object.values(WRAP);

/** Places the lines that continue a statement: where the author put them on purpose, or else where the style says. */
export class ContinuationIndenter {
  private readonly isAnyConfigured: boolean;

  constructor(private readonly support: JavaFormatSupport) {
    this.isAnyConfigured = WRAP_KINDS.some((kind) => support.writer.certaintyOf(kind.indent) === 'configured');
  }

  /** What `byAuthor` would say of most lines, sooner: it is whole levels in, and nothing above it has moved. */
  plainlyStays(token: number, statement: number): boolean {
    const { support } = this;
    const first = support.original.lineFirst(statement);
    if (this.isAnyConfigured || first < support.first || token - first > SEARCH_LIMIT) return false;
    const depth = support.original.indentOf(token) - support.original.indentOf(statement);
    return depth > 0 && depth % support.settings.indentSize === 0 && support.changedFrom(first, token) === token;
  }

  byStyle({ kind, anchor, alignWith, sibling }: Continuation): number {
    const { support } = this;
    const { settings } = support;
    if (sibling !== NONE) return support.indentOf(sibling);
    const mayAlign =
      kind.align && (settings.alignment === 'keep' || support.writer.certaintyOf(kind.align) === 'configured');
    if (mayAlign && settings[kind.align] && alignWith !== NONE && support.columnOf(alignWith) <= FURTHEST_ALIGNMENT) {
      return support.columnOf(alignWith);
    }
    return support.indentOf(anchor) + (settings[kind.indent] ?? settings.indentSize * (kind === WRAP.element ? 1 : 2));
  }

  /** Where a line goes that the author laid out on purpose, or `NONE`. It keeps its place relative to what it follows. */
  byAuthor(token: number, continuation: Continuation): number {
    const { support } = this;
    const { original, java, writer } = support;
    const { kind, anchor, alignWith, sibling } = continuation;
    const statement = java.statementOf(anchor);
    const indent = original.indentOf(token);
    const isInData =
      indent === original.indentOf(statement) &&
      indent > 0 &&
      support.indentOf(anchor) === support.indentOf(statement) &&
      this.isInColumnOfLiterals(token, sibling, statement);
    if (indent <= original.indentOf(statement)) return isInData ? support.indentOf(statement) : NONE;
    if (sibling !== NONE && original.startsLine(sibling) && indent === original.indentOf(sibling)) {
      return support.indentOf(sibling);
    }
    if (alignWith !== NONE && indent === original.columnOf(alignWith)) return support.columnOf(alignWith);

    const isOverruled = sibling === NONE && writer.certaintyOf(kind.indent) === 'configured';
    const nested = isOverruled
      ? NONE
      : (this.nestedUnderSibling(indent, sibling, statement) ?? this.nestedUnder(indent, anchor, statement));
    if (nested > support.indentOf(statement)) return nested;
    const isWholeSteps = (indent - original.indentOf(anchor)) % support.settings.indentSize === 0;
    if (isOverruled && isWholeSteps) return NONE;
    const aligned = this.alignedAbove(token, indent, statement);
    if (aligned !== NONE || isOverruled) return aligned;
    // Nobody lands more than a level too far by accident: such a line is set against the right margin.
    const isPushedRight =
      sibling === NONE &&
      support.changedFrom(Math.max(support.first, original.lineFirst(statement)), token) === token &&
      indent > this.byStyle(continuation) + support.settings.indentSize;
    if (isPushedRight) return indent;
    if (!writer.keystroke && this.nextInColumn(token) === NONE) return NONE;
    // The line rests on the next one, which may go another way if the statement's lines move apart.
    if (support.shiftOf(statement) !== support.shiftOf(anchor)) writer.needsSecondLook = true;
    return indent + support.shiftOf(statement);
  }

  /** How far in the `}` of the initializer above `opener` stands, if the rows of both are indented alike. Otherwise 0. */
  closerOffsetAbove(opener: number): number {
    const { support } = this;
    const { java } = support;
    const offsetFrom = (brace: number, token: number): number => support.indentOf(token) - support.indentOf(brace);
    for (let closer = opener - 1; closer > 0 && opener - closer < SEARCH_LIMIT; closer--) {
      if (java.role(closer) !== Role.CloseInitializer || !support.startsLine(closer)) continue;
      const above = java.parent(closer);
      const rows = offsetFrom(above, above + 1);
      const offset = offsetFrom(above, closer);
      return rows === offsetFrom(opener, opener + 1) && offset > 0 && offset <= rows ? offset : 0;
    }
    return 0;
  }

  /** Whole steps to either side of a sibling move with it, unless that was a stray line which has been put right. */
  private nestedUnderSibling(indent: number, sibling: number, statement: number): number | undefined {
    if (sibling === NONE) return undefined;
    const { support } = this;
    const isWholeStepsFrom = (token: number): boolean =>
      (indent - support.original.indentOf(token)) % support.settings.indentSize === 0;
    const isSound = isWholeStepsFrom(statement) || support.shiftOf(sibling) === support.shiftOf(statement);
    return isSound && isWholeStepsFrom(sibling) ? indent + support.shiftOf(sibling) : undefined;
  }

  /** For an indent that is whole steps from the line of `anchor` or of `statement`: the same steps from there now. */
  nestedUnder(indent: number, anchor: number, statement: number): number {
    const { support } = this;
    const { original, settings } = support;
    if (
      (indent - original.indentOf(anchor)) % settings.indentSize === 0 &&
      (indent >= original.indentOf(anchor) || support.shiftOf(anchor) === support.shiftOf(statement))
    ) {
      return indent + support.shiftOf(anchor);
    }
    return (indent - original.indentOf(statement)) % settings.indentSize === 0
      ? indent + support.shiftOf(statement)
      : NONE;
  }

  /** The next line of code, if it has the same indent. One odd indent is a slip, and two in a row are a layout. */
  private nextInColumn(token: number): number {
    const { original, java } = this.support;
    let next = java.nextCode(token);
    while (next !== NONE && original.lineFirst(next) === original.lineFirst(token)) next = java.nextCode(next);
    const isInStatement = next !== NONE && java.statementOf(next) === java.statementOf(token);
    if (!isInStatement || isBlockOpener(java.role(java.headOf(next)))) return NONE;
    return original.indentOf(next) === original.indentOf(token) ? next : NONE;
  }

  /** Long runs of data are often written flush with their statement, to save width. */
  private isInColumnOfLiterals(token: number, sibling: number, statement: number): boolean {
    const { support } = this;
    const { original } = support;
    const followsRow = sibling !== NONE && original.indentOf(sibling) === original.indentOf(token);
    if (followsRow) return support.indentOf(sibling) === support.indentOf(statement);
    for (let row = token, rows = 0; rows < ROWS_OF_DATA; row = this.nextInColumn(row), rows++) {
      if (!isLiteral(support.java.kind(row))) return false;
    }
    return true;
  }

  /** The present column of a token of the statement, above `token`, that stood at `column`. */
  alignedAbove(token: number, column: number, statement: number): number {
    const { support } = this;
    const { original } = support;
    const above = original.lineFirst(token) - 1;
    for (let other = above; other > statement && above - other < SEARCH_LIMIT; other--) {
      if (original.columnOf(other) === column && support.columnOf(other) > support.indentOf(statement)) {
        return support.columnOf(other);
      }
    }
    return NONE;
  }
}
