import { BraceFormatter } from '../../../braces/brace-formatter.js';
import { hasPlaceholder } from '../../../braces/java-family/placeholders.js';
import { braceWhitespaceLayer } from '../../../braces/breaks/blank-lines.js';
import { lineBreaksLayer } from '../../../braces/breaks/line-breaks-layer.js';
import { commentsLayer } from '../../../braces/comments/comments-layer.js';
import { alignmentLayer, spacingLayer } from '../../../braces/spacing/spacing-layers.js';
import { enterLayer } from '../../../braces/typing/enter-layer.js';
import type { FormatRequest } from '../../../format/api/format-request.js';
import { Draft } from '../../../format/rewrite/draft.js';
import type { RewriteCheck } from '../../../format/rewrite/harm.js';
import type { SettingsLayer } from '../../../settings/resolve.js';
import type { Settings } from '../../../settings/schema.js';
import { Syntax } from '../../../syntax/syntax.js';
import type { Edit, Span } from '../../../text/edit.js';
import type { EditorDocument } from '../../../text/editor-document.js';
import { organizeImports } from '../imports/organize-imports.js';
import { withReflow } from '../reflow/reflow-layer.js';
import { isInsideStatement, touchedStatements } from '../reflow/touched-statements.js';
import { formatInStyle, type RunLayers } from '../rewrites/format-in-style.js';
import { findHarm } from '../rewrites/same-program.js';
import { reflowsOnlyUntidyLines, untidyRanges } from '../rewrites/untidy-lines.js';
import { FIXED_STYLES } from '../style-settings.js';
import { javaIndentationLayer } from '../style-typing/indentation-layer.js';
import { JAVA_DIALECT } from './dialect.js';
import { JAVA_ENTER_HELP } from './enter-help.js';
import { moveTextBlocks } from './text-blocks.js';
import { wrapLayer } from '../wrap/wrap-layer.js';

export class JavaFormatter extends BraceFormatter {
  constructor() {
    super('java', JAVA_DIALECT);
  }

  /** As `ExtFormatter`'s, with the rewrites that the style or the request asks for. */
  override getEdits(document: EditorDocument, request: FormatRequest = {}): Edit[] {
    const settings = this.settingsOfRewrites(document, request);
    const edits = settings ? this.rewrite(document, request, settings) : super.getEdits(document, request);
    return edits.length > 0 && hasPlaceholder(Syntax.of(document, this.language), request.ranges) ? [] : edits;
  }

  private rewrite(document: EditorDocument, request: FormatRequest, settings: Readonly<Settings>): Edit[] {
    const original = Syntax.of(document, this.language);
    const draft = new Draft(
      original,
      this.kit,
      settings.style === 'keep' ? request.ranges : this.rangesToReflow(original, request),
      settings,
    );
    const runLayers: RunLayers = ({ syntax, ranges }) => super.getEdits(syntax.document, { ...request, ranges });
    if (request.organizeImports) draft.apply(organizeImports(original, this.resolveSettings(document, request).values));
    if (settings.style === 'keep') draft.apply(runLayers(draft));
    else if (draft.ranges?.length !== 0) formatInStyle(draft, settings, runLayers);
    return draft.finish();
  }

  /** @internal */
  override checkOfRewrites(document: EditorDocument, request: FormatRequest): RewriteCheck | undefined {
    return (
      this.settingsOfRewrites(document, request) && ((edited) => findHarm(Syntax.of(document, this.language), edited))
    );
  }

  /** @internal */
  override reflowsAcross(document: EditorDocument, offset: number, request: FormatRequest): boolean {
    const { style } = this.unlearnedSettings(document, request);
    return style !== 'keep' && isInsideStatement(Syntax.of(document, this.language), offset);
  }

  /** @internal */
  protected override fixedStyle({ style }: Readonly<Settings>): SettingsLayer | undefined {
    return FIXED_STYLES[style];
  }

  protected override initFormatLayers(): void {
    const { dialect } = this;
    const layers = [
      lineBreaksLayer(dialect),
      spacingLayer(dialect),
      javaIndentationLayer(dialect),
      alignmentLayer(dialect),
      wrapLayer(dialect),
      commentsLayer(dialect, moveTextBlocks),
      braceWhitespaceLayer(dialect),
      enterLayer(dialect, JAVA_ENTER_HELP),
    ];
    for (const layer of withReflow(layers)) this.addFormatLayer(layer);
  }

  /** Whole statements, or nothing for the whole document. */
  private rangesToReflow(syntax: Syntax, request: FormatRequest): readonly Span[] | undefined {
    let { ranges } = request;
    if (reflowsOnlyUntidyLines(this.resolveSettings(syntax.document, request))) {
      const settings = { ...request.settings, style: 'keep', learnStyle: false } as const;
      ranges = untidyRanges(syntax, super.getEdits(syntax.document, { ...request, settings }), ranges);
    }
    return ranges && touchedStatements(syntax, ranges);
  }

  /** The settings, if the request may change more than whitespace. */
  private settingsOfRewrites(document: EditorDocument, request: FormatRequest): Readonly<Settings> | undefined {
    if (request.indentOnly || request.ranges?.length === 0) return undefined;
    const values = this.unlearnedSettings(document, request);
    return values.style !== 'keep' || request.organizeImports ? values : undefined;
  }
}
