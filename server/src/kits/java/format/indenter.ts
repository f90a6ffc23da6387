import { ROOT } from '../../../syntax/token-tree.js';
import { NONE, type JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { isBlockOpener, isCloser, ItemFlag, Role } from '../../../braces/role.js';
import { BlockIndenter } from './block-indenter.js';
import { ContinuationIndenter } from './continuation-indenter.js';
import { Continuations } from './continuation.js';
import type { JavaFormatSupport } from './java-format-support.js';
import {
  endsStatement,
  isBareClause,
  splitsDeclarationHead,
  startsClause,
  takesBracelessBody,
} from './statement-parts.js';

const CLOSED_EARLY = [Kind.RightParen, Kind.RightBracket, Kind.Semicolon];
const BEFORE_OPERAND = [
  Role.Comma,
  Role.Binary,
  Role.Dot,
  Role.Arrow,
  Role.Assign,
  Role.AnnotationAssign,
  Role.TernaryQuestion,
  Role.TernaryColon,
  Role.ForEachColon,
];

/** Says where a line of code belongs, given where the lines above it are now. */
export class Indenter {
  /** Whether the last answer was for a line that continues a statement. */
  wasContinuation = false;
  private readonly java: JavaTree;
  private readonly step: number;
  private readonly continuations: Continuations;
  private readonly wraps: ContinuationIndenter;
  private readonly blocks: BlockIndenter;

  constructor(private readonly support: JavaFormatSupport) {
    this.java = support.java;
    this.step = support.settings.indentSize;
    this.continuations = new Continuations(support.java, support);
    this.wraps = new ContinuationIndenter(support);
    this.blocks = new BlockIndenter(support, this.wraps);
  }

  /** For a line whose first code is `token`. */
  indentAt(token: number): number {
    const { tokens, tree, writer } = this.support;
    this.wasContinuation = false;
    // Most lines are one more statement, or the closer, of a block that has been seen.
    const base = writer.keystroke ? undefined : this.blocks.plainBases.get(tree.parent[token]);
    if (base === undefined) return this.workOut(token);
    if (tokens.role[token] === Role.CloseBlock) return base;
    const isStatement = (tokens.flags[token] & ItemFlag.Statement) !== 0 && tokens.role[token] !== Role.DeclaredLabel;
    return isStatement ? base + this.step : this.workOut(token);
  }

  private workOut(token: number): number {
    const { java, blocks } = this;
    const role = java.role(token);
    if (token === this.support.typedCloser) return this.closerOf(java.innermostOpenBrace(token), token);
    if (this.awaitsCode(token)) return this.indentAfter(java.previousCode(token), token);
    if (isCloser(role)) return this.closerOf(java.parent(token), token);
    if (java.isStatement(token)) return this.statement(token);
    const parent = java.parent(token);
    if (parent === ROOT) return 0;
    if (isBlockOpener(java.role(parent)) && java.isInBracket(token)) return blocks.statementIn(parent, token);
    if (java.kind(token) === Kind.LeftBrace && !java.isItem(token)) return this.openingBrace(token);
    if (startsClause(java, token)) return this.clause(token);
    const previous = java.previousCode(token);
    if (java.endsAnnotation(previous) && !java.isInBracket(token)) {
      return this.afterAnnotation(java.parent(token), token);
    }
    return this.continuation(token, previous);
  }

  /** For a line with no code yet, which follows the code `previous` and comes before `next`. */
  indentAfter(previous: number, next: number): number {
    const { java, blocks } = this;
    this.wasContinuation = false;
    if (previous < 0) return 0;
    const role = java.role(previous);
    if (isBlockOpener(role)) return blocks.statementIn(previous, next, role === Role.SwitchBody);
    const part = java.headOf(previous);
    if (endsStatement(java, previous)) {
      const isAfterRule = java.role(java.statementOf(part)) === Role.CaseKeyword && role !== Role.LabelColon;
      return blocks.statementIn(java.blockOf(part), next, isAfterRule);
    }
    if (role === Role.CloseHeader || isBareClause(java, previous)) {
      const keyword = role === Role.CloseHeader ? java.previousCode(part) : previous;
      return blocks.clauseIndent(part) + (takesBracelessBody(java.kind(keyword)) ? this.step : 0);
    }
    if (java.endsAnnotation(previous) && java.role(java.bracketOf(part)) !== Role.Initializer) {
      return this.afterAnnotation(java.itemOf(part), NONE);
    }
    this.wasContinuation = true;
    return this.wraps.byStyle(this.continuations.after(previous));
  }

  /** For a line that goes on after `operand` and an operator. */
  indentAfterOperand(operand: number): number {
    return this.wraps.byStyle(this.continuations.afterOperand(operand));
  }

  /** For one more element of the list that `closer` ends. */
  indentOfElement(closer: number): number {
    return this.wraps.byStyle(this.continuations.beforeCloser(closer));
  }

  /** Enter before a `)`, `]` or `;` that was closed early makes the line for the code that is yet to come. */
  private awaitsCode(token: number): boolean {
    const { java, support } = this;
    const { keystroke, document } = support.writer;
    if (keystroke?.text !== '\n' || !CLOSED_EARLY.includes(java.kind(token))) return false;
    if (document.lineAt(keystroke.caret) !== document.lineAt(support.tokens.start[token])) return false;
    const previous = java.previousCode(token);
    if (java.kind(token) === Kind.Semicolon) return !java.isStatement(token);
    if (previous === java.parent(token) || java.kind(previous) === Kind.Semicolon) return true;
    const first = support.lineFirst(previous);
    const leadsWithOperator = first > java.parent(token) && BEFORE_OPERAND.includes(java.role(first));
    return leadsWithOperator || BEFORE_OPERAND.includes(java.role(previous));
  }

  private statement(token: number): number {
    const { java, blocks, support } = this;
    if (java.isBody(token)) return blocks.clauseIndent(token) + this.step;
    const role = java.role(token);
    const indent = blocks.statementIn(java.parent(token), token, role === Role.CaseKeyword);
    if (role === Role.DeclaredLabel) return indent - this.outdentOfLabel(token);
    if (role !== Role.Block || java.role(java.parent(token)) !== Role.SwitchBody) return indent;

    // The brace of a case stands either under its label or with the statements.
    const colon = java.previousCode(token);
    if (java.role(colon) !== Role.LabelColon || java.role(java.parent(colon)) !== Role.CaseKeyword) return indent;
    const isFlush =
      this.isLaidOut(token) && support.original.indentOf(token) > 0
        ? support.original.indentOf(token) === support.original.indentOf(colon)
        : support.startsLine(java.parent(token));
    return isFlush ? indent - this.step : indent;
  }

  private outdentOfLabel(label: number): number {
    const { java } = this;
    const { original } = this.support;
    const labelled = java.nextCode(java.nextCode(label));
    if (
      labelled === NONE ||
      !this.isLaidOut(label) ||
      !java.isStatement(labelled) ||
      !original.startsLine(labelled) ||
      !this.support.isWritable(labelled)
    ) {
      return 0;
    }
    return Math.max(0, original.indentOf(labelled) - original.indentOf(label));
  }

  /** `else`, `catch`, `finally`, the `while` of a `do`, or an `if` on the line after its `else`. */
  private clause(token: number): number {
    const { original } = this.support;
    const indent = this.blocks.clauseIndent(token);
    if (this.java.kind(token) !== Kind.If) return indent;
    const isFlush =
      this.isLaidOut(token) &&
      original.indentOf(token) > 0 &&
      original.indentOf(token) === original.indentOf(this.java.previousCode(token));
    return isFlush ? indent : indent + this.step;
  }

  private openingBrace(brace: number): number {
    const { java, support } = this;
    const role = java.role(brace);
    if (role !== Role.Initializer && role !== Role.LambdaBody && role !== Role.AnonymousBody) {
      return this.blocks.base(brace, brace);
    }
    const continuation = this.continuations.of(brace);
    const byAuthor = this.isLaidOut(brace) ? this.wraps.byAuthor(brace, continuation) : NONE;
    if (byAuthor !== NONE) return byAuthor;
    return role === Role.Initializer ? support.indentOf(continuation.anchor) : this.blocks.base(brace, brace);
  }

  private closerOf(opener: number, closer: number): number {
    const { java, support } = this;
    if (opener === ROOT) return 0;
    if (isBlockOpener(java.role(opener))) return this.blocks.base(opener, closer);
    this.wasContinuation = true;
    const statement = java.statementOf(opener);
    const anchor = java.role(opener) === Role.Parameters ? statement : opener;
    if (this.isLaidOut(closer)) {
      const { original } = support;
      const indent = original.indentOf(closer);
      const isOutdented =
        indent === original.indentOf(statement) && original.indentOf(java.previousCode(closer)) > indent;
      if (isOutdented && indent !== original.indentOf(anchor)) return support.indentOf(statement);
      const byAuthor = this.wraps.byAuthor(closer, { ...this.continuations.after(opener), alignWith: opener });
      if (byAuthor !== NONE) return byAuthor;
      if (indent > 0 && indent === original.indentOf(anchor)) return support.indentOf(anchor);
    }
    const followsPrecedent =
      support.writer.keystroke && support.settings.learnStyle && java.role(opener) === Role.Initializer;
    return support.indentOf(anchor) + (followsPrecedent ? this.wraps.closerOffsetAbove(opener) : 0);
  }

  /** What follows an annotation stands under it. */
  private afterAnnotation(item: number, token: number): number {
    const { support, java } = this;
    if (java.isStatement(item) || support.startsLine(item)) return support.indentOf(item);
    this.wasContinuation = true;
    const continuation = { ...this.continuations.of(item), alignWith: item };
    const byAuthor = token !== NONE && this.isLaidOut(token) ? this.wraps.byAuthor(token, continuation) : NONE;
    return byAuthor === NONE ? this.wraps.byStyle(continuation) : byAuthor;
  }

  private continuation(token: number, previous: number): number {
    const { support, java, wraps } = this;
    const { original } = support;
    const isLaidOut = this.isLaidOut(token);
    const statement = java.statementOf(token);
    if (
      isLaidOut &&
      splitsDeclarationHead(java, token, previous) &&
      original.indentOf(token) === original.indentOf(statement)
    ) {
      return support.indentOf(statement);
    }
    this.wasContinuation = true;
    if (isLaidOut && wraps.plainlyStays(token, statement)) return original.indentOf(token);
    const continuation = this.continuations.of(token);
    const byAuthor = isLaidOut ? wraps.byAuthor(token, continuation) : NONE;
    return byAuthor === NONE ? wraps.byStyle(continuation) : byAuthor;
  }

  /** Whether the indent that the line has may be the author's choice, not an editor's or our own guess. */
  private isLaidOut(token: number): boolean {
    const { support, java } = this;
    const { original, settings } = support;
    const { keystroke, document } = support.writer;
    const previous = java.previousCode(token);
    if (settings.alignment === 'strict' || previous >= original.lineFirst(token)) return false;
    if (!keystroke) return true;
    const linesAbove = document.lineAt(keystroke.caret) - document.lineAt(support.tokens.start[token]);
    const isEnter = keystroke.text === '\n';
    if (linesAbove > (isEnter ? 1 : 0)) return true;
    if (isEnter && linesAbove === 0) return false;
    const indent = original.indentOf(token);
    return indent !== original.indentOf(previous) && indent !== this.indentAfter(previous, token);
  }
}
