import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { BraceSupport } from '../brace-support.js';
import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { isCloser, Role } from '../role.js';
import { isPlainBlock, startsContinuation } from '../statement-parts.js';
import { WRAPPING, type Continuation, type Continuations } from './continuation.js';
import type { PlacementTables, Placer, Rules, Surroundings } from './line.js';
import { OutsideLines } from './outside-lines.js';
import { firstPlace, Place } from './rule.js';
import { hasFlushContents } from './rules/blocks.js';

/** Says where a line belongs, given where the lines above it are now. It only picks the table; the rules decide. */
export class LinePlacer implements Placer {
  readonly original: Geometry;
  readonly code: BraceTree;
  readonly settings: Readonly<Settings>;
  readonly step: number;
  readonly continuations: Continuations;
  readonly outside: OutsideLines;
  /** By opener. Once a line inside a plain block is placed, the lines that its braces hang from no longer move. */
  private readonly settledBraces = new Map<number, Place>();
  /** Those of the last comment, which the rest of its run shares. */
  private surroundings: Surroundings | undefined;
  private isConfigured: boolean | undefined;

  constructor(
    readonly support: BraceSupport,
    private readonly tables: PlacementTables,
    readonly wrapping = WRAPPING,
  ) {
    this.original = support.original;
    this.code = support.code;
    this.settings = support.settings;
    this.step = support.settings.indentSize;
    this.continuations = wrapping.continuations(support.code, support);
    this.outside = new OutsideLines(support, this.continuations);
  }

  get hasConfiguredContinuation(): boolean {
    const { settings, support, wrapping } = this;
    return (this.isConfigured ??=
      !settings.keepTidyLines &&
      wrapping.kinds.some((kind) => support.writer.certaintyOf(kind.indent) === 'configured'));
  }

  under(token: number): Place {
    return new Place(this.support.indentOf(token), token);
  }

  inColumnOf(token: number): Place {
    return new Place(this.support.columnOf(token), token);
  }

  isLaidOut(token: number): boolean {
    const { original, support } = this;
    const { keystroke, document } = support.writer;
    const previous = this.code.previousCode(token);
    if (this.settings.alignment === 'strict' || previous >= original.lineFirst(token)) return false;
    if (!keystroke) return true;
    const linesAbove = document.lineAt(keystroke.caret) - document.lineAt(support.tokens.start[token]);
    const isEnter = keystroke.text === '\n';
    if (linesAbove > (isEnter ? 1 : 0)) return true;
    if (isEnter && linesAbove === 0) return false;
    // The line was just typed. An editor copies the indent from above, and our Enter gave it that of an empty line.
    const indent = original.indentOf(token);
    if (indent === original.indentOf(previous) || indent === this.placeEmpty(previous, token).indent) return false;
    return !this.mayHaveJoinedLineBelow(token);
  }

  placeCode(token: number): Place {
    const { code, tables } = this;
    const previous = code.previousCode(token);
    if (token === this.support.typedCloser) {
      return this.decide(tables.closer, { token, parent: code.innermostOpenBrace(token), previous });
    }
    const rules = isCloser(code.role(token)) ? tables.closer : code.isStatement(token) ? tables.statement : tables.part;
    return this.decide(rules, { token, parent: code.parent(token), previous });
  }

  placeComment(token: number): Place {
    const { support, original } = this;
    if (!this.surroundings || token > this.surroundings.next) this.surroundings = this.readSurroundings(token);
    const { previous, next, nextPlace, usual } = this.surroundings;
    const indent = original.indentOf(token);
    const followsComment =
      this.code.isTrivia(token - 1) && support.breaksBefore(token) === 1 && original.columnOf(token - 1) === indent;
    const place = this.decide(this.tables.comment, { token, indent, followsComment, previous, next, nextPlace, usual });
    place.continues = usual.continues;
    return place;
  }

  placeEmpty(previous: number, next: number): Place {
    return this.decide(this.tables.empty, { previous, next });
  }

  placeBraces(opener: number, token: number): Place {
    return this.bracesOf(opener, token).plus(0);
  }

  placeInBlock(opener: number, token: number, isCaseLabel = false): Place {
    if (opener === ROOT) return new Place(0);
    if (this.code.role(opener) !== Role.SwitchBody) {
      const braces = this.bracesOf(opener, token);
      return (
        this.amongSiblings(opener, braces) ?? braces.plus(hasFlushContents(this, opener) ? 0 : this.step, 'indentSize')
      );
    }
    const label = this.decide(this.tables.caseLabels, { opener, token });
    return isCaseLabel ? label : label.plus(this.step, 'indentSize');
  }

  placeByAuthor(token: number, { kind, anchor, alignWith, sibling }: Continuation): Place | undefined {
    const { code, original } = this;
    let statement = code.statementOf(anchor);
    // A body in the middle of a line, as in `else null`, is no margin for the lines below it.
    while (code.isBody(statement) && !original.startsLine(statement)) {
      statement = code.statementOf(code.parent(statement));
    }
    const indent = original.indentOf(token);
    return firstPlace(this.tables.byAuthor, { kind, anchor, alignWith, sibling, token, statement, indent }, this);
  }

  placeByStyle(continuation: Continuation): Place {
    return this.decide(this.tables.byStyle, continuation);
  }

  /**
   * Whether the line may only have its indent from Enter, which lines a first continuation up with the line below.
   * What has been typed since, such as `f(`, can hide that the two were siblings.
   */
  private mayHaveJoinedLineBelow(token: number): boolean {
    const { code, original } = this;
    const below = this.outside.firstLineBelow();
    if (below === NONE || original.indentOf(below) !== original.indentOf(token)) return false;
    return (
      startsContinuation(code, token) &&
      startsContinuation(code, below) &&
      this.continuations.of(token).sibling === NONE
    );
  }

  /** In a block that is written off the file's indent, a key or a range joins the statements around it. */
  private amongSiblings(opener: number, braces: Place): Place | undefined {
    const sibling = this.outside.statementIn(opener);
    if (sibling === NONE || this.support.writer.certaintyOf('indentSize') !== 'learned') return undefined;
    const offset = this.support.indentOf(sibling) - braces.indent;
    return offset > 0 && offset !== this.step ? this.under(sibling) : undefined;
  }

  private bracesOf(opener: number, token: number): Place {
    const isSettled = token > opener && isPlainBlock(this.code.role(opener));
    let place = isSettled ? this.settledBraces.get(opener) : undefined;
    if (place) return place;
    place = this.decide(this.tables.braces, { opener, token });
    if (isSettled) this.settledBraces.set(opener, place);
    return place;
  }

  private decide<Line>(rules: Rules<Line>, line: Line): Place {
    const place = firstPlace(rules, line, this);
    if (!place) throw new Error('A placement table has no rule for a line.');
    return place;
  }

  private readSurroundings(comment: number): Surroundings {
    const { code } = this;
    const { keystroke, readableTo } = this.support.writer;
    const previous = code.previousCode(comment);
    const next = code.nextCode(comment);
    if (next === NONE) {
      return { previous, next: readableTo, nextPlace: new Place(0), usual: this.placeEmpty(previous, comment) };
    }
    const role = code.role(next);
    const nextPlace = this.placeCode(next);
    // While a line is being typed, the statement below says nothing about it.
    const isBeingTyped = keystroke && role !== Role.CaseKeyword && !nextPlace.continues && code.isStatement(next);
    let usual = nextPlace;
    if (nextPlace.continues && isCloser(role) && previous !== code.parent(next)) {
      // After the last element of a list, a comment stands with the elements.
      usual = this.placeByStyle(this.continuations.beforeCloser(next)).asContinuation();
    } else if (isCloser(role) || role === Role.EndOfText || isBeingTyped) {
      usual = this.placeEmpty(previous, comment);
    }
    return { previous, next, nextPlace, usual };
  }
}
