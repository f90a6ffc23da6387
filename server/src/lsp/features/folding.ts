import type { FoldingRange } from 'vscode-languageserver';
import type { Fold } from '../../kits/kit.js';
import type { OpenDocument } from '../documents/open-document.js';
import type { Feature } from '../workspace.js';
import { callInSteps, endsStep } from '../../util/steps.js';

/** Folding ranges. The first line of each stays in view, and so does a last line that closes it. */
export const folding: Feature = (workspace) => {
  const supported = workspace.client.textDocument?.foldingRange;

  function rangeOf({ document, positions }: OpenDocument, fold: Fold): FoldingRange | undefined {
    const startLine = document.lineAt(fold.start);
    const lastLine = document.lineAt(Math.max(fold.start, fold.end - 1));
    const range: FoldingRange = { startLine, endLine: fold.keepsLastLine ? lastLine - 1 : lastLine };
    if (range.endLine <= startLine) return undefined;
    // Code that follows the construct on its last line stays in view where the client can manage that.
    if (!supported?.lineFoldingOnly && !fold.keepsLastLine && fold.end < document.lineEnd(lastLine)) {
      range.endCharacter = positions.positionAt(fold.end).character;
    }
    if (fold.kind) range.kind = fold.kind;
    if (fold.description && supported?.foldingRange?.collapsedText) range.collapsedText = fold.description;
    return range;
  }

  workspace.onLongRequest('textDocument/foldingRange', function* (open) {
    if (open.kit.folds) yield* open.syntax.parseInSteps();
    const all: FoldingRange[] = [];
    for (const [i, fold] of ((yield* callInSteps(open.kit, 'folds', open.syntax)) ?? []).entries()) {
      const range = rangeOf(open, fold);
      if (range) all.push(range);
      if (endsStep(i)) yield;
    }
    const ranges = all
      .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
      .filter((range, i, sorted) => range.startLine !== sorted[i - 1]?.startLine);
    return outermost(ranges, supported?.rangeLimit ?? Infinity);
  });
  return { foldingRangeProvider: true };
};

/** At most `limit` of the sorted ranges. The most deeply nested are left out first. */
function outermost(ranges: FoldingRange[], limit: number): FoldingRange[] {
  if (ranges.length <= limit) return ranges;
  const enclosingEnds: number[] = [];
  const nested = ranges.map((range) => {
    while (enclosingEnds.length > 0 && enclosingEnds[enclosingEnds.length - 1] < range.endLine) enclosingEnds.pop();
    return { range, depth: enclosingEnds.push(range.endLine) };
  });
  const kept = nested.sort((a, b) => a.depth - b.depth).slice(0, limit);
  return kept.map(({ range }) => range).sort((a, b) => a.startLine - b.startLine);
}
