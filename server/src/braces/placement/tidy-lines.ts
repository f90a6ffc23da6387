import { NONE } from '../brace-tree.js';
import { isBlockOpener, isCloser, Role } from '../role.js';
import { startsClause } from '../statement-parts.js';
import type { Placer, Rules } from './line.js';
import { firstPlace, Place } from './rule.js';

/** A line that our own rules would move, between the code `previous` and the code `next`, which may be its own. */
interface Doubted {
  readonly token: number;
  readonly previous: number;
  readonly next: number;
  /** The statement that holds `next`. */
  readonly statement: number;
  /** How much further in than that statement the line stands. */
  readonly depth: number;
}

/** Formatters differ on these lines, so with `keepTidyLines` they move only along with their statement. */
const TIDY_RULES: Rules<Doubted> = [
  // send(@Named("a")
  //              String a,
  {
    name: 'a continuation that another formatter may have laid out',
    fits: (line, placer) => continues(line, placer) && line.depth > 0,
    place: withStatement,
  },
  // return // why
  // first + second;
  {
    name: 'a continuation that a comment has left flush',
    fits: (line, placer) => continues(line, placer) && line.depth === 0 && line.previous + 1 < line.next,
    place: withStatement,
  },
  // for (@Unused
  // Item item : items) {
  {
    name: 'a continuation that is flush after an annotation or an operator, or before .new',
    fits: (line, placer) => continues(line, placer) && line.depth === 0 && mayBeFlush(line, placer),
    place: withStatement,
  },
  // } else if (a
  //     && b) {
  //         go();
  //     }
  {
    name: 'a block that hangs from the line of its brace',
    fits: ({ next }, { code }) => code.isStatement(next) || code.role(next) === Role.CloseBlock,
    place: fromBraceLine,
  },
  //         go();
  //         // the end
  // }
  {
    name: 'a comment that ends a part where another formatter may have put it',
    fits: (line, placer) => line.token < line.next && endsPart(line, placer) && line.depth >= 0,
    place: withStatement,
  },
];

/** Overrules the placement tables where a line may be another formatter's work. */
export class TidyLines {
  /** The code around the last line, which a whole run of comments shares. */
  private previous = NONE;
  private next = NONE;

  constructor(private readonly placer: Placer) {}

  placeOf(token: number): Place | undefined {
    const { code, original } = this.placer;
    if (token > this.next) {
      this.previous = code.previousCode(token);
      this.next = code.isTrivia(token) ? code.nextCode(token) : token;
    }
    const { previous, next } = this;
    if (previous < 0 || next === NONE || original.indentOf(token) === 0) return undefined;
    if (!original.startsLine(token) || !this.placer.isLaidOut(token)) return undefined;
    const statement = code.statementOf(code.role(next) === Role.CloseBlock ? code.parent(next) : next);
    const depth = original.indentOf(token) - original.indentOf(statement);
    return firstPlace(TIDY_RULES, { token, previous, next, statement, depth }, this.placer);
  }
}

/** Braces, clauses and what follows the annotation of a declaration have one place in every style. */
function continues({ previous, next, statement }: Doubted, { code }: Placer): boolean {
  if (statement === next || code.role(next) === Role.CloseBlock || isBlockOpener(code.role(next))) return false;
  return !startsClause(code, next) && !(code.endsAnnotation(previous) && code.parent(next) === statement);
}

/** Eclipse does this after an annotation in a header, Prettier after a comparison, and Palantir's before `.new`. */
function mayBeFlush({ previous, next }: Doubted, { code }: Placer): boolean {
  const createsInner = code.role(next) === Role.Dot && code.role(next + 1) === Role.Keyword;
  return createsInner || code.endsAnnotation(previous) || code.role(previous) === Role.Binary;
}

/** Eclipse does this from the first `else if` whose condition is wrapped. The closing brace shows that it was meant. */
function fromBraceLine({ token, next }: Doubted, placer: Placer): Place | undefined {
  const { code, original, step } = placer;
  const opener = code.parent(next);
  const closer = opener >= 0 && code.role(opener) === Role.Block ? code.closerOf(opener) : NONE;
  if (closer === NONE || placer.support.shiftOf(opener) !== 0) return undefined;
  const base = original.indentOf(opener);
  const isHanging =
    original.indentOf(closer) === base && original.indentOf(token) === base + (token === closer ? 0 : step);
  return isHanging ? new Place(original.indentOf(token), opener) : undefined;
}

function endsPart({ next }: Doubted, { code }: Placer): boolean {
  // The `;` may be that of an enum's constants.
  return (
    isCloser(code.role(next)) ||
    code.role(next) === Role.Semicolon ||
    code.role(next) === Role.CaseKeyword ||
    startsClause(code, next)
  );
}

/** Nothing if the lines above have moved apart, or have moved and this one is off the levels: that is mangled code. */
function withStatement({ token, previous, statement, depth }: Doubted, placer: Placer): Place | undefined {
  const { support, original, step } = placer;
  const shift = support.shiftOf(previous);
  const isSteady = statement > token || support.shiftOf(statement) === shift;
  if (!isSteady || (shift !== 0 && (depth === 0 || depth % step !== 0))) return undefined;
  return new Place(original.indentOf(token) + shift, previous).asContinuation();
}
