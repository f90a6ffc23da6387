import { BraceFormatter, BRACE_KEYS } from '../../../braces/brace-formatter.js';
import { BraceTree, NONE } from '../../../braces/brace-tree.js';
import { braceWhitespaceLayer } from '../../../braces/breaks/blank-lines.js';
import { commentsLayer } from '../../../braces/comments/comments-layer.js';
import type { Dialect } from '../../../braces/dialect.js';
import { JAVA_CLASSES } from '../../../braces/java-family/token-classes.js';
import { indentationLayer } from '../../../braces/placement/indentation-layer.js';
import { Role } from '../../../braces/role.js';
import { alignmentLayer, spacingLayer } from '../../../braces/spacing/spacing-layers.js';
import { SpacingTable } from '../../../braces/spacing/spacing-table.js';
import { isPlainBlock } from '../../../braces/statement-parts.js';
import { enterLayer } from '../../../braces/typing/enter-layer.js';
import { leadingOperatorAt } from '../../../braces/typing/leading-operators.js';
import { Syntax } from '../../../syntax/syntax.js';
import { ROOT } from '../../../syntax/token-tree.js';
import type { Span } from '../../../text/edit.js';
import type { EditorDocument } from '../../../text/editor-document.js';
import { GROOVY } from '../language.js';
import { continuesLine } from '../parser/expressions.js';
import '../settings.js';
import { countLabels, decideLabels, isBlockLabel, labelOf } from './block-labels.js';
import { GROOVY_WRAPPING } from './continuations.js';
import { holdsColumn } from './data-tables.js';
import { GROOVY_PLACEMENT } from './placement-rules.js';
import { GROOVY_SPACING_RULES, isFlat } from './spacing-rules.js';

export const GROOVY_DIALECT: Dialect = {
  language: GROOVY,
  classes: JAVA_CLASSES,
  spacing: new SpacingTable(GROOVY_SPACING_RULES, isFlat),
  placement: GROOVY_PLACEMENT,
  wrapping: GROOVY_WRAPPING,
  keepsGap: holdsColumn,
  habits: { indentAnchor, count: countLabels, decide: decideLabels },
};

/** The last characters of `.`, `?.`, `?`, `:`, `?:`, `&&` and `||`. */
const OPERATOR_KEYS = ['.', '?', ':', '&', '|'];

export class GroovyFormatter extends BraceFormatter {
  override readonly hotCharacters: readonly string[] = [...new Set([...BRACE_KEYS, ...OPERATOR_KEYS, ']'])];

  constructor() {
    super('groovy', GROOVY_DIALECT);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    const syntax = Syntax.of(document, this.language);
    const operator = OPERATOR_KEYS.includes(typedText) && leadingOperatorAt(syntax, caret, continuesLine);
    if (operator) return operator;
    const label = typedText === ':' ? syntax.tokenAt(caret - 1) - 1 : NONE;
    if (label >= 0 && isBlockLabel(new BraceTree(syntax, JAVA_CLASSES), label)) {
      return { start: syntax.tokens.start[label], end: caret };
    }
    return super.getReformatBlock(document, caret, typedText);
  }

  protected override initFormatLayers(): void {
    const layers = [spacingLayer, indentationLayer, alignmentLayer, commentsLayer, braceWhitespaceLayer, enterLayer];
    for (const layer of layers) this.addFormatLayer(layer(this.dialect));
  }
}

/** A script may have nothing but closures, so those show the indent too. Block labels have their own. */
function indentAnchor(code: BraceTree, statement: number): number {
  const opener = code.parent(statement);
  if (code.role(opener) === Role.LambdaBody) return code.isItem(opener) ? opener : code.previousPart(opener);
  return isPlainBlock(code.role(opener)) && labelOf(code, statement) === NONE ? code.itemOf(opener) : ROOT;
}
