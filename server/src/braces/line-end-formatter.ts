import { Syntax } from '../syntax/syntax.js';
import type { Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { BraceFormatter, BRACE_KEYS } from './brace-formatter.js';
import { braceWhitespaceLayer } from './breaks/blank-lines.js';
import { commentsLayer } from './comments/comments-layer.js';
import type { Dialect } from './dialect.js';
import { indentationLayer } from './placement/indentation-layer.js';
import { alignmentLayer, spacingLayer } from './spacing/spacing-layers.js';
import { TokenClass } from './token-class.js';
import { enterLayer } from './typing/enter-layer.js';
import type { EnterHelp } from './typing/enter-help.js';

/** A brace language whose statements end with their line. */
export interface LineEndDialect extends Dialect {
  /** The last characters of the tokens that move a line as soon as it starts with them, such as `.` and `?:`. */
  readonly leadingKeys: readonly string[];
  /** Whether a line that starts with this kind of token goes on with the statement above. */
  continuesLine(kind: number): boolean;
}

/** It has no layer that adds or removes a line break, since that could end or join statements. */
export abstract class LineEndFormatter extends BraceFormatter {
  declare readonly dialect: LineEndDialect;
  override readonly hotCharacters: readonly string[];

  constructor(kit: string, dialect: LineEndDialect) {
    super(kit, dialect);
    this.hotCharacters = [...new Set([...BRACE_KEYS, ...dialect.leadingKeys])];
  }

  /** Enter has to guess that a new statement starts. If the line then starts with `.` or the like, it is placed again. */
  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (this.dialect.leadingKeys.includes(typedText)) {
      const syntax = Syntax.of(document, this.language);
      const { tokens } = syntax;
      const typed = syntax.tokenAt(caret - 1);
      const leads = typed >= 0 && tokens.end(typed) === caret && tokens.startsLine(typed);
      const isPlaced = (kind: number): boolean =>
        this.dialect.continuesLine(kind) || this.dialect.classes[kind] === TokenClass.RightBracket;
      if (leads && isPlaced(tokens.kind[typed])) {
        return { start: tokens.start[this.withCommentsAbove(syntax, typed)], end: caret };
      }
    }
    return BRACE_KEYS.includes(typedText) ? super.getReformatBlock(document, caret, typedText) : null;
  }

  /** Comments right above, in the same column, got there by the same wrong guess. */
  private withCommentsAbove({ tokens }: Syntax, first: number): number {
    const isAbove = (token: number): boolean =>
      this.dialect.classes[tokens.kind[token]] === TokenClass.LineComment &&
      tokens.startsLine(token) &&
      tokens.breaks[token + 1] === 1 &&
      tokens.blanks[token] === tokens.blanks[token + 1];
    while (first > 0 && isAbove(first - 1)) first--;
    return first;
  }

  protected addLayers(enterHelp: readonly EnterHelp[]): void {
    const layers = [spacingLayer, indentationLayer, alignmentLayer, commentsLayer, braceWhitespaceLayer];
    for (const layer of layers) this.addFormatLayer(layer(this.dialect));
    this.addFormatLayer(enterLayer(this.dialect, enterHelp));
  }
}
