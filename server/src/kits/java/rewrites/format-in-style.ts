import { ItemFlag, Role } from '../../../braces/role.js';
import type { Draft } from '../../../format/rewrite/draft.js';
import type { Settings } from '../../../settings/schema.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { readImports } from '../imports/import-list.js';
import { rewriteImports } from '../imports/style-imports.js';
import { isTrivia, Kind } from '../kind.js';
import { reflowOf } from '../reflow/doubts.js';
import { isBroken } from './broken.js';
import { findSplitStrings, mayHaveLongString, splitLongStrings, type SplitStrings } from './long-strings.js';
import { orderModifiers } from './modifier-order.js';
import { restoreMovedComments } from './moved-comments.js';
import { joinSplitComments, unalignCommentsAbove } from './split-comments.js';
import { joinSplitRows } from './split-rows.js';
import { tidyTextBlocks } from './text-blocks.js';

/** One or two are the rule. A long sum of strings with comments between them can take one for each split. */
const MAX_ROUNDS = 16;
const LINE_ENDS = /^[\r\n]+$/;
const NO_STRINGS: SplitStrings = new Map();

/** Gives the layers' edits of a draft as it is now. */
export type RunLayers = (draft: Draft) => Edit[];

/**
 * Formats a draft in the `google` or `aosp` style.
 *
 * A second run of google-java-format can change its own result: it moves the later lines of a string or comment that it
 * has split, and closes the gap that removed imports have left. We write the first result and know it when we see it
 * again or, with `matchSecondRun`, go on to the second. Any other result in doubt is formatted again until it holds still.
 */
export function formatInStyle(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers): void {
  for (let round = 1, isUnsettled = true; isUnsettled && round <= MAX_ROUNDS; round++) {
    if (!settings.matchSecondRun && isFirstResult(draft, settings, runLayers)) return;
    const next = draft.branch();
    if (settings.reorderModifiers) next.rewrite(orderModifiers(next.syntax));
    next.rewrite(removeFormFeeds(next.syntax));
    isUnsettled = formatOnce(next, settings, runLayers, NO_STRINGS) || settings.matchSecondRun;
    const isDone = next.edits.length === 0 || (!settings.matchSecondRun && onlyClosesImportGap(next, settings));
    if (!isDone) draft.apply(next.edits, next.text);
    next.finish();
    if (isDone) return;
  }
}

/** Whether the draft has split strings or rows, or split or moved comments, and comes out as it is when that is taken back. */
function isFirstResult(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers): boolean {
  if (hasOtherIndent(draft, settings)) return false;
  const strings = settings.reflowLongStrings ? findSplitStrings(draft.syntax) : NO_STRINGS;
  const undoing = [
    ...joinSplitComments(draft.syntax, [...strings.values()]),
    ...restoreMovedComments(draft.syntax),
    ...joinSplitRows(draft.syntax),
  ];
  if (undoing.length === 0 && strings.size === 0) return false;
  if (settings.reorderModifiers && orderModifiers(draft.syntax).length > 0) return false;
  const trial = draft.branch();
  trial.rewrite(undoing.sort((a, b) => a.start - b.start));
  formatOnce(trial, settings, runLayers, strings);
  const isSame = trial.text === draft.text || onlyClosesImportGap(trial, settings);
  trial.finish();
  return isSame;
}

/** Whether the first member of the first type shows at once that the style has not been here. */
function hasOtherIndent(draft: Draft, { indentSize }: Readonly<Settings>): boolean {
  const { tokens, tree } = draft.syntax;
  const { role, flags, blanks, count } = tokens;
  const body = role.subarray(0, count).indexOf(Role.TypeBody);
  if (body < 0 || !draft.mayChangeAll || tokens.depth[body] > 1) return false;
  let member = body + 1;
  while (role[member] === Role.Trivia) member++;
  const isMember = tree.parent[member] === body && (flags[member] & ItemFlag.Statement) !== 0;
  return isMember && tokens.startsLine(member) && blanks[member] !== indentSize;
}

/** Says whether a second run may change the result. */
function formatOnce(draft: Draft, settings: Readonly<Settings>, runLayers: RunLayers, strings: SplitStrings): boolean {
  const code = draft.syntax;
  draft.apply(runLayers(draft));
  const laidOut = draft.text;

  const hasBlocks = code.tokens.kindCounts[Kind.TextBlock] > 0;
  const hasLongStrings = settings.reflowLongStrings && (strings.size > 0 || mayHaveLongString(draft.text));
  if ((hasBlocks || hasLongStrings) && !isBroken(code)) {
    const blocks = hasBlocks ? tidyTextBlocks(draft.syntax, settings.indentTextBlocks) : [];
    const sums = hasLongStrings ? splitLongStrings(draft.syntax, strings) : [];
    draft.rewrite(
      [...blocks, ...sums, ...(sums.length > 0 ? unalignCommentsAbove(draft.syntax, sums) : [])].sort(
        (a, b) => a.start - b.start,
      ),
    );
  }
  const isInDoubt = reflowOf(code).isInDoubt || draft.text !== laidOut;
  // An import that has just been pasted is not used yet, so a range removes none.
  return (!draft.ranges && rewriteImports(draft, code, settings)) || isInDoubt;
}

/** Whether the only edit removes blank lines that removed imports may have left: those before any that remain. */
function onlyClosesImportGap({ edits, original, text }: Draft, settings: Readonly<Settings>): boolean {
  if (!settings.removeUnusedImports || edits.length !== 1 || edits[0].text !== '') return false;
  const [{ start, end }] = edits;
  const list = readImports(text);
  // At the end of a `package-info.java`, a blank line is far more often the author's.
  if (!list || start < list.packageEnd || end === original.document.length) return false;
  const { tokens, document } = original;
  const isAboveCode = list.packageEnd === 0 && tokens.kind.subarray(0, tokens.indexAt(start) + 1).every(isTrivia);
  return LINE_ENDS.test(document.slice(isAboveCode ? start : list.packageEnd, end));
}

function removeFormFeeds(syntax: Syntax): Edit[] {
  const { tokens } = syntax;
  const changes: Edit[] = [];
  for (let token = 0; token < tokens.count && tokens.kindCounts[Kind.Invisible] > 0; token++) {
    if (tokens.kind[token] !== Kind.Invisible || syntax.textOf(token) !== '\f') continue;
    changes.push({ start: tokens.start[token], end: tokens.end(token), text: ' ' });
  }
  return changes;
}
