import { NONE } from '../java-tree.js';
import { isTrivia, Kind } from '../kind.js';
import { isCloser, Role } from '../../../braces/role.js';
import type { Indenter } from './indenter.js';
import type { JavaFormatSupport } from './java-format-support.js';

/** Editors comment code out with slashes at the margin, in front of its indentation. */
const SLASHES_BEFORE_INDENT = /^\/\/(?: {2}|\t)/;
const LOOKS_LIKE_CODE = /^\/\/$|[;{}]$/;

/** Places the lines that start with a comment. */
export class CommentIndenter {
  /** The code around the run of comments being placed, and where a comment between the two usually goes. */
  private previous = NONE;
  private next = NONE;
  private nextIndent = 0;
  private usual = 0;
  private inStatement = false;

  constructor(
    private readonly support: JavaFormatSupport,
    private readonly indenter: Indenter,
  ) {}

  indentAt(comment: number): number {
    const { support } = this;
    const { original } = support;
    if (comment > this.next) this.readSurroundings(comment);
    if (original.lineFirst(this.next) === comment && support.java.role(this.next) !== Role.EndOfText) {
      return this.nextIndent;
    }
    const indent = original.indentOf(comment);
    const followsComment =
      isTrivia(support.java.kind(comment - 1)) &&
      support.breaksBefore(comment) === 1 &&
      original.columnOf(comment - 1) === indent;
    if (indent === 0) return this.staysAtMargin(comment, followsComment) ? 0 : this.usual;
    if (support.settings.alignment === 'strict') return this.usual;
    if (followsComment && indent !== original.indentOf(this.next)) return support.columnOf(comment - 1);
    return this.byAuthor(indent) ?? this.usual;
  }

  private readSurroundings(comment: number): void {
    const { indenter } = this;
    const { java, writer } = this.support;
    const next = java.nextCode(comment);
    this.previous = java.previousCode(comment);
    this.next = next === NONE ? writer.readableTo : next;
    const endsHere = next === NONE || isCloser(java.role(next)) || java.role(next) === Role.EndOfText;
    this.nextIndent = next === NONE ? 0 : indenter.indentAt(next);
    this.inStatement = indenter.wasContinuation;
    // While a line is being typed, the code below says nothing about it.
    const isBeingTyped =
      writer.keystroke !== undefined &&
      java.role(next) !== Role.CaseKeyword &&
      !this.inStatement &&
      java.isStatement(next);
    if (this.inStatement && isCloser(java.role(next)) && this.previous !== java.parent(next)) {
      // After the last element of a list, a comment stands with the elements.
      this.usual = indenter.indentOfElement(next);
    } else {
      this.usual = endsHere || isBeingTyped ? indenter.indentAfter(this.previous, comment) : this.nextIndent;
    }
  }

  private staysAtMargin(comment: number, followsComment: boolean): boolean {
    const { support } = this;
    const { original, java } = support;
    if (java.kind(comment) !== Kind.LineComment) return false;
    if (followsComment && support.columnOf(comment - 1) === 0) return true;
    const neighbour = isCloser(java.role(this.next)) ? this.previous : this.next;
    const text = support.imageOf(comment);
    const isIndented = original.indentOf(neighbour) > 0 && (neighbour === this.next || support.indentOf(neighbour) > 0);
    if (isIndented) return SLASHES_BEFORE_INDENT.test(text) || LOOKS_LIKE_CODE.test(text);
    return SLASHES_BEFORE_INDENT.test(text) && !followsComment;
  }

  /** Between two levels a comment may speak of either, and inside a statement it may stand anywhere. */
  private byAuthor(indent: number): number | undefined {
    const { original, java, settings } = this.support;
    const { previous, next } = this;
    if (previous < 0) return undefined;
    const offset = indent - original.indentOf(next);
    if (this.inStatement) {
      const statement = java.statementOf(next);
      // A comment moves with the line below it, so it stays if that line is guarded or out of range.
      const shifted = (this.support.isWritable(next) ? this.nextIndent : this.support.indentOf(next)) + offset;
      const isInside = indent > original.indentOf(statement) && shifted > this.support.indentOf(statement);
      return isInside &&
        original.indentOf(next) >= original.indentOf(statement) &&
        java.kind(original.lineFirst(next)) !== Kind.Invisible
        ? shifted
        : undefined;
    }
    if (
      indent === original.indentOf(previous) &&
      offset > 0 &&
      this.support.indentOf(previous) > this.nextIndent &&
      (!java.isStatement(next) || java.role(next) === Role.CaseKeyword)
    ) {
      return this.support.indentOf(previous);
    }
    if (java.role(next) === Role.CaseKeyword) {
      return offset === settings.indentSize ? this.nextIndent + offset : undefined;
    }
    const followsBody =
      java.role(next) === Role.CloseBlock &&
      previous !== java.parent(next) &&
      original.indentOf(java.statementOf(previous)) > indent;
    return offset === 0 && followsBody ? this.nextIndent : undefined;
  }
}
