import { wrappableAt } from '../../../braces/as-typed/wraps.js';
import type { BraceSupport } from '../../../braces/brace-support.js';
import { NONE } from '../../../braces/brace-tree.js';
import type { LinePlacer } from '../../../braces/placement/line-placer.js';
import type { Place } from '../../../braces/placement/rule.js';
import { Role } from '../../../braces/role.js';
import { leadingBlanks, visualWidth } from '../../../format/engine/whitespace.js';
import { Flow, Wrap } from '../../../format/reflow/flow.js';
import { Gap, print } from '../../../format/reflow/printer.js';
import { Shape, type TokenStore } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { isLiteral, Kind } from '../kind.js';
import { Binding } from '../reflow/binding.js';
import { lastLineOf, type LongLine } from './long-line.js';
import { Seam, seamsOf, type Seams } from './seams.js';

const CONDITIONAL: Seam = Seam.Operator + Binding.Conditional;

/**
 * Chooses where a long line breaks, at one level only. The lines that result are placed in the file's own style, and
 * come back here if they are still too long.
 */
export class LineWrapper {
  private trailingHabit: boolean | undefined;

  constructor(
    private readonly support: BraceSupport,
    private readonly placer: LinePlacer,
    private readonly margin: number,
  ) {}

  /** The tokens that are to start new lines. There are none if no break would help. */
  breaksOf(line: LongLine): number[] {
    const operatorsTrail = (): boolean => (this.trailingHabit ??= endsLinesWithOperators(this.support.tokens));
    const all = seamsOf(this.support, line, operatorsTrail).filter((seams) => !this.isLeftAsTyped(seams));
    for (const seams of all) {
      const breaks = this.breaksAt(line, seams, all);
      if (breaks.length > 0) return breaks;
    }
    const lastResort = all
      .filter(({ seam }) => seam === Seam.Value || seam === Seam.Outcome || seam >= Seam.Chain)
      .flatMap(({ starts }) => starts)
      .find((start) => this.bringsIn(line, start, line.overflow) && !this.isLoneLiteral(start));
    if (lastResort !== undefined) return [lastResort];
    // Where the name before `=` passes the margin, the value still need not follow it there.
    const values = all.filter(({ seam }) => seam === Seam.Value).flatMap(({ starts }) => starts);
    return values.filter((value) => value > line.overflow && !this.isLoneLiteral(value)).slice(0, 1);
  }

  /** Where a line that wrapping has made belongs. */
  placeOf(start: number): Place {
    const { support, placer } = this;
    const { code, tokens, settings } = support;
    const place = placer.placeCode(code.isTrivia(start) ? code.nextCode(start) : start);
    if (place.anchor === NONE || !place.continues) return place;
    // What follows the end of a text block hangs from that end.
    const block = tokens.nextWithShape(Shape.Multiline, support.lineFirst(place.anchor), place.anchor);
    if (block >= place.anchor) return place;
    const end = lastLineOf(support, block);
    const further = visualWidth(end.slice(0, leadingBlanks(end)), settings.tabWidth) - support.indentOf(block);
    return place.plus(Math.max(0, further)).asContinuation();
  }

  private breaksAt(line: LongLine, { seam, bracket, starts }: Seams, all: readonly Seams[]): number[] {
    const { code } = this.support;
    const [start] = starts;
    if (seam === Seam.Statements) return starts;
    if (seam === Seam.Receiver) return [];
    if (seam === Seam.Value || seam === Seam.Outcome) {
      return starts.filter((each) => this.movesDownWhole(line, each)).slice(0, 1);
    }
    if (seam === Seam.Chain && starts.length === 1 && code.role(line.first) !== Role.Dot) {
      return this.bringsIn(line, start, line.last) ? starts : [];
    }
    // A break in a bracket that ends before the margin is worth it only if the line is then done.
    const closer = bracket === ROOT ? NONE : code.closerOf(bracket);
    const endsEarly = closer !== NONE && closer < line.overflow;
    if (endsEarly && !this.bringsIn(line, starts[starts.length - 1], line.last)) return [];
    if (seam === Seam.Opening) {
      const second = all.find((other) => other.bracket === bracket && other.seam === Seam.Comma)?.starts[0];
      const firstFits = second !== undefined && second <= line.overflow;
      return !firstFits && this.bringsIn(line, start, line.overflow) ? starts : [];
    }
    const together = seam === Seam.Chain || seam === Seam.Annotation || seam === CONDITIONAL;
    return this.print(line, starts, together ? Wrap.Together : Wrap.Fill);
  }

  private print(line: LongLine, starts: readonly number[], wrap: Wrap): number[] {
    const { support, margin } = this;
    const { indent } = this.placeOf(starts[0]);
    if (indent >= Math.min(margin, line.columnOf(starts[starts.length - 1]))) return [];
    // The printer sees the parts between the seams, the first with its indentation.
    const flow = new Flow();
    flow.open(indent);
    flow.text(0, line.endOf(starts[0] - 1));
    starts.forEach((start, index) => {
      flow.break(wrap, support.widthBefore(start) > 0);
      flow.text(index + 1, line.endOf((starts[index + 1] ?? line.last + 1) - 1) - line.columnOf(start));
    });
    flow.close();
    const { gaps } = print(flow, { lineWidth: margin, tokenCount: starts.length + 1 });
    return starts.filter((_, index) => gaps[index + 1] === Gap.NewLine);
  }

  /** Whether `token` would end inside the margin after a break before `start`. */
  private bringsIn(line: LongLine, start: number, token: number): boolean {
    if (start > line.overflow) return false;
    return this.placeOf(start).indent + line.endOf(token) - line.columnOf(start) <= this.margin;
  }

  private movesDownWhole(line: LongLine, value: number): boolean {
    const { code } = this.support;
    const end = code.links.end[code.itemOf(value)];
    const endsOnLine = end <= code.readableTo + 1 && code.previousCode(end) <= line.last;
    return endsOnLine && !this.isLoneLiteral(value) && this.bringsIn(line, value, line.last);
  }

  /** A constant stays with its name. */
  private isLoneLiteral(value: number): boolean {
    const { code } = this.support;
    return isLiteral(code.kind(value)) && code.kind(value + 1) === Kind.Semicolon;
  }

  private isLeftAsTyped({ seam, starts: [start] }: Seams): boolean {
    const { support, placer } = this;
    if (support.settings.leaveAsTyped === null || seam <= Seam.Body) return false;
    const token = support.code.isTrivia(start) ? support.code.nextCode(start) : start;
    const construct = wrappableAt(support, token, placer.continuations.of(token).kind);
    return construct !== undefined && support.leaves(`long-${construct}`);
  }
}

/** Whether the file breaks more of its expressions after an operator than before one. */
function endsLinesWithOperators(tokens: TokenStore): boolean {
  tokens.reach(tokens.count - 1);
  const { kind, breaks, count } = tokens;
  let lead = 0;
  for (let token = 1; token < count - 1; token++) {
    if (kind[token] !== Kind.AndAnd && kind[token] !== Kind.OrOr && kind[token] !== Kind.Sign) continue;
    lead += Number(breaks[token + 1] > 0) - Number(breaks[token] > 0);
  }
  return lead > 0;
}
