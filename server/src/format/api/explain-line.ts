import type { SettingName } from '../../settings/schema.js';
import { Syntax } from '../../syntax/syntax.js';
import { applyEdits } from '../../text/edit.js';
import { EditorDocument } from '../../text/editor-document.js';
import { watchPlacements, type Placement } from '../engine/placement-watch.js';
import { visualWidth } from '../engine/whitespace.js';
import { GuardedRegions } from '../guards/guarded-regions.js';
import { MergeConflicts } from '../guards/merge-conflicts.js';
import type { ExtFormatter } from './ext-formatter.js';
import type { FormatRequest } from './format-request.js';
import { offsetAfter, rowAt } from './line-edits.js';

/** What formatting the whole document does with the start of one line. Lines count from 0. */
export interface LineExplanation {
  readonly rule: string;
  /** The line that it hangs from. Absent for the margin, and for a line that no rule places. */
  readonly anchorLine?: number;
  readonly oldIndent: number;
  readonly indent: number;
  /** The setting that gave the distance from the anchor's line. Without one, it is the author's or there is none. */
  readonly width?: { readonly setting: SettingName; readonly value: string; readonly origin: string };
}

export function explainLine(
  formatter: ExtFormatter,
  document: EditorDocument,
  line: number,
  request: Omit<FormatRequest, 'ranges'> = {},
): LineExplanation {
  const syntax = Syntax.of(document, formatter.language);
  const row = rowAt(document, document.lineStart(line));
  const textStart = row.start + row.indent.length;
  let placement: Placement | undefined;
  const edits = watchPlacements(
    syntax,
    (token, found) => {
      if (syntax.tokens.start[token] === textStart) placement = found;
    },
    () => formatter.getEdits(document, request),
  );

  const { values, sources } = formatter.resolveSettings(document, request);
  const result = new EditorDocument(applyEdits(document.getText(), edits));
  const oldIndent = visualWidth(row.indent, values.tabWidth);
  const newIndentAt = (offset: number): number =>
    visualWidth(rowAt(result, offsetAfter(edits, offset)).indent, values.tabWidth);
  const indent = newIndentAt(textStart);
  if (!placement) return { rule: whyUnplaced(syntax, textStart, row.isBlank), oldIndent, indent };
  const { rule, anchor, setting } = placement;
  return {
    rule,
    oldIndent,
    indent,
    anchorLine: anchor < 0 ? undefined : document.lineAt(syntax.tokens.start[anchor]),
    width: setting && {
      setting,
      value: String(
        values[setting] ?? `unset, so ${indent - (anchor < 0 ? 0 : newIndentAt(syntax.tokens.start[anchor]))}`,
      ),
      origin: sources.get(setting)?.origin ?? 'default',
    },
  };
}

function whyUnplaced(syntax: Syntax, offset: number, isBlank: boolean): string {
  const { tokens, language } = syntax;
  const token = syntax.tokenAt(offset);
  if (GuardedRegions.of(syntax).overlapping(offset, Math.min(offset + 1, syntax.document.length)).length > 0) {
    return 'none: the line is guarded';
  }
  const conflicts = MergeConflicts.of(syntax).blocks();
  if (conflicts.some(({ start, end }) => start <= offset && offset < end)) {
    return 'none: the line is part of a merge conflict';
  }
  if (token >= 0 && tokens.start[token] < offset && offset < tokens.end(token)) {
    const firstLine = syntax.document.lineAt(tokens.start[token]) + 1;
    return `none: the line is inside a ${language.isComment(tokens.kind[token]) ? 'comment' : 'text'} that starts on line ${firstLine}`;
  }
  return isBlank ? 'none: the line is blank' : 'none: no named rule places this line';
}
