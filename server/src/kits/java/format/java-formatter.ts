import { ExtFormatter } from '../../../format/api/ext-formatter.js';
import type { LearnedStyle, StyleSample } from '../../../format/style/habits.js';
import { whitespaceLayer } from '../../../format/layers/whitespace-layer.js';
import type { SettingsLayer } from '../../../settings/resolve.js';
import type { Settings } from '../../../settings/schema.js';
import { Syntax } from '../../../syntax/syntax.js';
import { ROOT } from '../../../syntax/token-tree.js';
import type { Span } from '../../../text/edit.js';
import type { EditorDocument } from '../../../text/editor-document.js';
import { JavaTree } from '../java-tree.js';
import { Kind, UNTERMINATED } from '../kind.js';
import { JAVA } from '../language.js';
import { FIXED_STYLES } from '../style-settings.js';
import { Role } from '../../../braces/role.js';
import { commentsLayer } from './comments-layer.js';
import { commentClosedAt, enterLayer } from './enter-layer.js';
import { indentationLayer } from './indentation-layer.js';
import { learnJavaStyle } from './java-habits.js';
import { lineBreaksLayer } from './line-breaks-layer.js';
import { alignmentLayer, spacingLayer } from './spacing-layers.js';
import { wrapLayer } from './wrap-layer.js';

const HOT_KINDS: Readonly<Record<string, Kind>> = {
  '}': Kind.RightBrace,
  ';': Kind.Semicolon,
  '{': Kind.LeftBrace,
  ':': Kind.Colon,
  ')': Kind.RightParen,
};

export class JavaFormatter extends ExtFormatter {
  override readonly hotCharacters = ['\n', ...Object.keys(HOT_KINDS), '/'];

  constructor() {
    super('java', JAVA);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (!this.hotCharacters.includes(typedText)) return null;
    const syntax = Syntax.of(document, JAVA);
    const { tokens } = syntax;
    if (typedText === '\n') {
      const left = syntax.tokenAt(document.lineStart(document.lineAt(caret)) - 1);
      const isInTextBlock =
        left >= 0 &&
        tokens.kind[left] === Kind.TextBlock &&
        (tokens.end(left) > caret || tokens.value[left] === UNTERMINATED);
      if (isInTextBlock) return null;
      const lines = this.linesAroundEnter(document, caret);
      // After Enter in `{}`, an editor gives the `}` the indent of the line that it left, which may be a continuation.
      const opensPair =
        tokens.kind[left] === Kind.LeftBrace &&
        tokens.kind[left + 1] === Kind.RightBrace &&
        tokens.breaks[left + 1] === 2 &&
        tokens.blanks[left + 1] >= tokens.blanks[tokens.lineFirst[left]];
      return opensPair ? { start: lines.start, end: tokens.end(left + 1) } : lines;
    }

    if (typedText === '/') return commentClosedAt(syntax, caret) < 0 ? null : { start: caret - 1, end: caret };

    const typed = syntax.tokenAt(caret - 1);
    if (typed < 0 || tokens.kind[typed] !== HOT_KINDS[typedText] || tokens.end(typed) !== caret) return null;
    const java = new JavaTree(syntax);
    const from = (token: number): Span => ({ start: tokens.start[token === ROOT ? typed : token], end: caret });
    switch (java.kind(typed)) {
      case Kind.RightBrace:
        return from(java.innermostOpenBrace(typed));
      case Kind.Semicolon:
        return from(java.role(typed) === Role.Semicolon ? java.statementOf(typed) : typed);
      case Kind.Colon:
        return java.role(typed) === Role.LabelColon && java.role(java.parent(typed)) === Role.CaseKeyword
          ? from(typed)
          : null;
      case Kind.RightParen:
        return this.hasTextBefore(document, caret, typedText) ? null : from(typed);
      default:
        return from(typed);
    }
  }

  protected override initFormatLayers(): void {
    const layers = [
      lineBreaksLayer,
      spacingLayer,
      indentationLayer,
      alignmentLayer,
      wrapLayer,
      commentsLayer,
      whitespaceLayer(),
      enterLayer,
    ];
    for (const layer of layers) this.addFormatLayer(layer);
  }

  /** @internal */
  protected override fixedStyle({ style }: Readonly<Settings>): SettingsLayer | undefined {
    return FIXED_STYLES[style];
  }

  protected override learnStyle(sample: StyleSample): LearnedStyle {
    return learnJavaStyle(sample);
  }
}
