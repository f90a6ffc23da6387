import { ROOT } from '../../../syntax/token-tree.js';
import { NONE } from '../java-tree.js';
import { Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';
import type { ContinuationIndenter } from './continuation-indenter.js';
import type { JavaFormatSupport } from './java-format-support.js';
import { isExpressionBlock, isPlainBlock, keywordOfSwitch } from './statement-parts.js';

/** Places statements and braces, each by one step from the line of an anchor, so that an oddity stays local. */
export class BlockIndenter {
  /** The bases of the plain blocks that have been asked about from inside. Their first lines are placed by then. */
  readonly plainBases = new Map<number, number>();
  private readonly step: number;

  constructor(
    private readonly support: JavaFormatSupport,
    private readonly continuations: ContinuationIndenter,
  ) {
    this.step = support.settings.indentSize;
  }

  /** The indent of a statement at `token` in the block that `opener` opens. */
  statementIn(opener: number, token: number, isCaseLabel = false): number {
    if (opener === ROOT) return 0;
    const base = this.base(opener, token);
    if (this.support.java.role(opener) !== Role.SwitchBody) return base + this.step;
    return this.labelIndent(opener, base, token) + (isCaseLabel ? 0 : this.step);
  }

  /** The column of the braces of a block, as seen from `token` inside it. */
  base(opener: number, token: number): number {
    const base = this.findBase(opener, token);
    if (token > opener && isPlainBlock(this.support.java.role(opener))) this.plainBases.set(opener, base);
    return base;
  }

  private findBase(opener: number, token: number): number {
    const { support } = this;
    const { java } = support;
    if (java.isItem(opener) || (token > opener && support.startsLine(opener))) return support.indentOf(opener);
    return isExpressionBlock(java, opener) ? this.expressionBase(opener, token) : this.clauseIndent(opener);
  }

  /** The indent of the `if`, `else`, `catch` or statement that `part` of a compound statement belongs to. */
  clauseIndent(part: number): number {
    const { support } = this;
    const { java } = support;
    const statement = java.itemOf(java.isBody(part) ? java.parent(part) : part);
    if (java.kind(statement) === Kind.If) {
      let keyword = part;
      do keyword = java.previousPart(keyword);
      while (keyword > statement && !this.isClauseKeyword(keyword));
      const first = support.lineFirst(keyword);
      if (keyword > statement && java.parent(java.headOf(first)) === statement) return support.indentOf(keyword);
    }
    return this.statementIndent(statement);
  }

  /** A body that starts at the end of its statement's wrapped header counts from the header's first line. */
  statementIndent(statement: number): number {
    const { support } = this;
    const isAfterHeader = support.java.isBody(statement) && !support.startsLine(statement);
    return isAfterHeader ? this.clauseIndent(statement) : support.indentOf(statement);
  }

  /** A braceless body may start with `if` or `for` too, and is no clause of the statement around it. */
  private isClauseKeyword(part: number): boolean {
    const { java } = this.support;
    return !java.isBody(part) && (java.kind(part) === Kind.Else || java.role(part) === Role.HeaderKeyword);
  }

  /** A lambda, anonymous class or switch expression hangs from the line that opens it, unless its author differs. */
  private expressionBase(opener: number, token: number): number {
    const { support } = this;
    const { java, settings } = support;
    const before = java.previousPart(opener);
    const head = java.role(before) === Role.Arrow ? java.previousPart(before) : before;
    const usual = support.indentOf(head);
    if (token <= opener || settings.alignment === 'strict') return usual;

    const statement = java.statementOf(opener);
    const first = java.nextCode(opener);
    const isSwitch = java.role(opener) === Role.SwitchBody;
    if (first !== NONE && first < token && support.startsLine(first) && !isSwitch) {
      const base = support.indentOf(first) - this.step;
      return base >= support.indentOf(statement) ? base : usual;
    }
    return this.baseByCloser(opener, head, statement) ?? usual;
  }

  private baseByCloser(opener: number, head: number, statement: number): number | undefined {
    const { support, continuations } = this;
    const { java, original } = support;
    const closer = java.closerOf(opener);
    if (closer === NONE || closer === support.typedCloser) return undefined;
    const first = java.nextCode(opener);
    if (!original.startsLine(closer) && (support.writer.keystroke || !original.startsLine(first))) return undefined;
    const indent = original.startsLine(closer) ? original.indentOf(closer) : original.indentOf(first) - this.step;
    const isFlat = first !== closer && original.indentOf(first) <= indent && !support.writer.keystroke;
    if (indent < original.indentOf(statement) || isFlat) return undefined;
    const nested = continuations.nestedUnder(indent, head, statement);
    const base = nested === NONE ? continuations.alignedAbove(first, indent, statement) : nested;
    return base >= support.indentOf(statement) ? base : undefined;
  }

  /** The labels of a switch follow its first, and that stays as it is in a file with both styles. */
  private labelIndent(opener: number, base: number, token: number): number {
    const { support } = this;
    const first = support.java.nextCode(opener);
    const certainty = support.writer.certaintyOf('indentCaseLabels');
    if (support.java.role(first) === Role.CaseKeyword && support.startsLine(first) && certainty !== 'configured') {
      const isPlaced = first < token;
      const { original, java } = support;
      const indent = isPlaced ? support.indentOf(first) : original.indentOf(first);
      const offset = indent - (isPlaced ? base : original.indentOf(keywordOfSwitch(java, opener)));
      const isKept =
        isPlaced ||
        (original.startsLine(first) &&
          (support.writer.keystroke ? this.agreesWithNextLabel(first) : certainty === 'tentative'));
      if (isKept && indent > 0 && (offset === this.step || offset === 0)) return base + offset;
    }
    return support.settings.indentCaseLabels ? base + this.step : base;
  }

  /** Whether the switch's next label stands under `label`, and out of the request's reach. */
  private agreesWithNextLabel(label: number): boolean {
    const { java, original, writer } = this.support;
    for (let next = label + 1; next <= writer.readableTo && java.parent(next) >= java.parent(label); next++) {
      if (java.parent(next) !== java.parent(label) || java.role(next) !== Role.CaseKeyword) continue;
      return (
        !this.support.isWritable(next) &&
        original.startsLine(next) &&
        original.indentOf(next) === original.indentOf(label)
      );
    }
    return false;
  }
}
