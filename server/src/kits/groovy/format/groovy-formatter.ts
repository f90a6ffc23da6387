import { BraceTree, NONE } from '../../../braces/brace-tree.js';
import { anchorInAnyBlock } from '../../../braces/habits/lambda-indents.js';
import { hasPlaceholder } from '../../../braces/java-family/placeholders.js';
import { JAVA_CLASSES } from '../../../braces/java-family/token-classes.js';
import { LineEndFormatter, type LineEndDialect } from '../../../braces/line-end-formatter.js';
import { SpacingTable } from '../../../braces/spacing/spacing-table.js';
import { splitString } from '../../../braces/typing/split-string.js';
import type { FormatRequest } from '../../../format/api/format-request.js';
import { Syntax } from '../../../syntax/syntax.js';
import { ROOT } from '../../../syntax/token-tree.js';
import type { Edit, Span } from '../../../text/edit.js';
import type { EditorDocument } from '../../../text/editor-document.js';
import { GROOVY } from '../language.js';
import { continuesLine } from '../parser/expressions.js';
import '../settings.js';
import { countLabels, decideLabels, isBlockLabel, labelOf } from './block-labels.js';
import { GROOVY_WRAPPING } from './continuations.js';
import { holdsColumn } from './data-tables.js';
import { STRING_CUTS } from './string-cuts.js';
import { GROOVY_PLACEMENT } from './placement-rules.js';
import { GROOVY_SPACING_RULES, isFlat } from './spacing-rules.js';

const GROOVY_DIALECT: LineEndDialect = {
  language: GROOVY,
  classes: JAVA_CLASSES,
  spacing: new SpacingTable(GROOVY_SPACING_RULES, isFlat),
  placement: GROOVY_PLACEMENT,
  wrapping: GROOVY_WRAPPING,
  chosenByTyping: ['spaceAfterTypeArgumentComma', 'spaceAroundDefaultValue', 'spaceAfterLabel'],
  keepsGap: holdsColumn,
  indentAnchor,
  habits: { count: countLabels, decide: decideLabels },
  leadingKeys: [...'.?:&|]'],
  continuesLine,
};

export class GroovyFormatter extends LineEndFormatter {
  constructor() {
    super('groovy', GROOVY_DIALECT);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    const syntax = Syntax.of(document, this.language);
    const label = typedText === ':' ? syntax.tokenAt(caret - 1) - 1 : NONE;
    if (label >= 0 && isBlockLabel(new BraceTree(syntax, JAVA_CLASSES), label)) {
      return { start: syntax.tokens.start[label], end: caret };
    }
    return super.getReformatBlock(document, caret, typedText);
  }

  /** A project generator's template is no Groovy yet. */
  override getEdits(document: EditorDocument, request: FormatRequest = {}): Edit[] {
    const edits = super.getEdits(document, request);
    return edits.length > 0 && hasPlaceholder(Syntax.of(document, this.language), request.ranges) ? [] : edits;
  }

  protected override initFormatLayers(): void {
    this.addLayers([splitString(GROOVY_DIALECT, STRING_CUTS)]);
  }
}

/** A block label may stand anywhere, and so may the statements after it, unless they stand right under it. */
function indentAnchor(code: BraceTree, statement: number, end: number): number {
  const label = labelOf(code, statement);
  const { blanks } = code.tokens;
  const isPlain = label === NONE || (label < statement && blanks[label] === blanks[statement]);
  return isPlain ? anchorInAnyBlock(code, statement, end) : ROOT;
}
