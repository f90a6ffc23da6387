import { ExtFormatter } from '../format/api/ext-formatter.js';
import type { StyleLearner } from '../format/style/learner.js';
import { Syntax } from '../syntax/syntax.js';
import { ROOT } from '../syntax/token-tree.js';
import type { Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { BraceTree } from './brace-tree.js';
import type { Dialect } from './dialect.js';
import { braceLearner } from './habits/learn-style.js';
import { Role } from './role.js';
import { TokenClass, UNTERMINATED } from './token-class.js';
import { commentClosedAt } from './typing/block-comments.js';

/** The keys that format their line, and the token that each must have made: a `;` in a string does nothing. */
const HOT_TOKENS: Readonly<Record<string, TokenClass>> = {
  '}': TokenClass.RightBrace,
  ';': TokenClass.Semicolon,
  '{': TokenClass.LeftBrace,
  ':': TokenClass.Colon,
  ')': TokenClass.RightParen,
  ']': TokenClass.RightBracket,
};

export const BRACE_KEYS: readonly string[] = [...'\n};{:)/'];

/** The keys and the style learning of a brace language. A kit's subclass lists the layers. */
export class BraceFormatter extends ExtFormatter {
  override readonly hotCharacters: readonly string[] = BRACE_KEYS;
  /** @internal */
  protected override readonly learner: StyleLearner;

  constructor(
    kit: string,
    readonly dialect: Dialect,
  ) {
    super(kit, dialect.language);
    this.learner = braceLearner(dialect);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (!this.hotCharacters.includes(typedText)) return null;
    const { classes } = this.dialect;
    const syntax = Syntax.of(document, this.language);
    const { tokens } = syntax;
    if (typedText === '\n') return this.blockForEnter(syntax, caret);
    if (typedText === '/') return commentClosedAt(syntax, classes, caret) < 0 ? null : { start: caret - 1, end: caret };

    const typed = syntax.tokenAt(caret - 1);
    const code = new BraceTree(syntax, classes);
    if (typed < 0 || code.classOf(typed) !== HOT_TOKENS[typedText] || tokens.end(typed) !== caret) return null;
    const from = (token: number): Span => ({ start: tokens.start[token === ROOT ? typed : token], end: caret });
    switch (code.classOf(typed)) {
      case TokenClass.RightBrace:
        return from(code.innermostOpenBrace(typed));
      case TokenClass.Semicolon:
        return from(code.role(typed) === Role.Semicolon ? code.statementOf(typed) : typed);
      case TokenClass.Colon:
        return code.role(typed) === Role.LabelColon && code.role(code.parent(typed)) === Role.CaseKeyword
          ? from(typed)
          : null;
      case TokenClass.RightParen:
      case TokenClass.RightBracket:
        return this.hasTextBefore(document, caret, typedText) ? null : from(typed);
      default:
        return from(typed);
    }
  }

  private blockForEnter(syntax: Syntax, caret: number): Span | null {
    const { document, tokens } = syntax;
    const left = syntax.tokenAt(document.lineStart(document.lineAt(caret)) - 1);
    const code = new BraceTree(syntax, this.dialect.classes);
    const isInTextBlock =
      code.classOf(left) === TokenClass.TextBlock && (tokens.end(left) > caret || tokens.value[left] === UNTERMINATED);
    const lines = this.linesAroundEnter(document, caret);
    if (isInTextBlock) return { start: document.lineStart(document.lineAt(caret)), end: caret };
    // After Enter in `{}`, an editor gives the `}` the indent of the line that it left, which may be a continuation.
    const opensPair =
      code.classOf(left) === TokenClass.LeftBrace &&
      code.classOf(left + 1) === TokenClass.RightBrace &&
      tokens.breaks[left + 1] === 2 &&
      tokens.blanks[left + 1] >= tokens.blanks[tokens.lineFirst[left]];
    if (opensPair) return { start: lines.start, end: tokens.end(left + 1) };
    // A text block that the new line opens can only move as a whole.
    const last = syntax.tokenAt(document.lineEnd(document.lineAt(caret)));
    const opensText =
      code.classOf(last) === TokenClass.TextBlock && tokens.start[last] >= caret && tokens.value[last] !== UNTERMINATED;
    return opensText ? { start: lines.start, end: tokens.end(last) } : lines;
  }
}
