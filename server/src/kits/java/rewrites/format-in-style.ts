import type { Draft } from '../../../format/rewrite/draft.js';
import type { Settings } from '../../../settings/schema.js';
import type { Edit } from '../../../text/edit.js';
import { readImports } from '../imports/import-list.js';
import { rewriteImports } from '../imports/style-imports.js';
import { Kind } from '../kind.js';
import { isBroken } from './broken.js';
import { findSplitStrings, mayHaveLongString, splitLongStrings, type SplitStrings } from './long-strings.js';
import { orderModifiers } from './modifier-order.js';
import { joinSplitComments } from './split-comments.js';
import { indentTextBlocks } from './text-blocks.js';

const MAX_ROUNDS = 4;
const LINE_ENDS = /^[\r\n]+$/;
const NO_STRINGS: SplitStrings = new Set();

/** Gives the layers' edits of a draft as it is now. */
export type RunLayers = (draft: Draft) => Edit[];

/**
 * Formats a draft in the `google` or `aosp` style.
 *
 * A second run of google-java-format can change its own result: it moves the later lines of a string or comment that it
 * has split, and closes the gap where it has removed all imports. We write the first result and know it when we see it
 * again or, with `matchSecondRun`, go on to the second.
 */
export function formatInStyle(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers): void {
  if (!settings.matchSecondRun && isFirstResult(draft, settings, runLayers)) return;
  if (settings.reorderModifiers) draft.rewrite(orderModifiers(draft.syntax));
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    const { text } = draft;
    const isUnsettled = formatOnce(draft, settings, runLayers, NO_STRINGS);
    if (!(isUnsettled || settings.matchSecondRun) || draft.text === text) break;
  }
  if (!settings.matchSecondRun && onlyClosesImportGap(draft, settings)) draft.edits = [];
}

/** Whether the draft has split strings or comments, and comes out as it is when they are joined and split again. */
function isFirstResult(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers): boolean {
  const comments = joinSplitComments(draft.syntax);
  const strings = settings.reflowLongStrings ? findSplitStrings(draft.syntax) : NO_STRINGS;
  if (comments.length === 0 && strings.size === 0) return false;
  if (settings.reorderModifiers && orderModifiers(draft.syntax).length > 0) return false;
  const trial = draft.branch();
  trial.rewrite(comments);
  formatOnce(trial, settings, runLayers, strings);
  const isSame = trial.text === draft.text || onlyClosesImportGap(trial, settings);
  trial.finish();
  return isSame;
}

/** Says whether the imports have changed so that the layers must run again. */
function formatOnce(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers, strings: SplitStrings): boolean {
  const code = draft.syntax;
  draft.apply(runLayers(draft));

  const hasBlocks = settings.indentTextBlocks && code.tokens.kindCounts[Kind.TextBlock] > 0;
  const hasLongStrings = settings.reflowLongStrings && (strings.size > 0 || mayHaveLongString(draft.text));
  if ((hasBlocks || hasLongStrings) && !isBroken(code)) {
    const blocks = hasBlocks ? indentTextBlocks(draft.syntax) : [];
    const sums = hasLongStrings ? splitLongStrings(draft.syntax, strings) : [];
    draft.rewrite([...blocks, ...sums].sort((a, b) => a.start - b.start));
  }
  // An import that has just been pasted is not used yet, so a range removes none.
  return !draft.ranges && rewriteImports(draft, code, settings);
}

/** Whether the only edit removes blank lines where the imports of a file without any would be. */
function onlyClosesImportGap({ edits, original, text }: Draft, settings: Readonly<Settings>): boolean {
  if (!settings.removeUnusedImports || edits.length !== 1 || edits[0].text !== '') return false;
  const list = readImports(text);
  if (!list || list.imports.length > 0 || edits[0].start < list.packageEnd) return false;
  return LINE_ENDS.test(original.document.slice(list.packageEnd, edits[0].end));
}
