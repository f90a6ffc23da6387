import type { FormatLayer, FormatWriter } from '../../format/api/ext-formatter.js';
import { itemsOf } from '../../settings/lists.js';
import { SCHEMA } from '../../settings/schema.js';
import { isGapOf } from '../as-typed/gaps.js';
import { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import type { BraceTree } from '../brace-tree.js';
import { TokenClass } from '../token-class.js';
import type { SpaceSetting } from './spacing-rule.js';
import { Space, type SpacingTable } from './spacing-table.js';
import { Shape } from '../../syntax/token-store.js';
import { Char } from '../lex/scanning.js';
import { isBlockOpener, isCloser, isOpener, Role } from '../role.js';
import { hasLostIndent } from '../statement-parts.js';
import { isPadding } from './padding.js';
import { SloppyLines } from './sloppiness.js';

/** The gaps that the spacing layer left as padding, for the alignment layer to look at again. */
const paddedGaps = new WeakMap<FormatWriter, number[]>();

/** `(int)n` and `(int) n` are both common, so a key leaves the one that was typed unless the file has a habit. */
const CHOSEN_BY_TYPING: readonly SpaceSetting[] = ['spaceAfterCast', 'spaceBeforeDeclarationParen'];

/** Nobody types this many spaces by accident, even if the line to align with is yet to come. */
const DELIBERATE_PADDING = 3;

/** The spaces between the tokens of a line. */
export function spacingLayer(dialect: Dialect): FormatLayer {
  return { name: 'spacing', format: (writer) => spaceLines(writer, dialect) };
}

function spaceLines(writer: FormatWriter, dialect: Dialect): void {
  if (writer.isIndentOnly()) return;
  const support = new BraceSupport(writer, dialect.classes);
  const { code, settings, original } = support;
  const { spacing } = dialect;
  const sloppyLines = new SloppyLines(code, spacing);
  const widths = spacing.widths(settings);
  const leftAsTyped = itemsOf(settings.leaveAsTyped);
  const padded: number[] = [];
  for (let token = support.first, changed = -1; token <= support.last; token++) {
    if (changed < token) changed = support.changedFrom(token);
    token = nextMisfit(code, spacing, widths, token, changed);
    if (token > support.last || support.startsLine(token)) continue;
    const width = support.widthBefore(token);
    const space = spacing.before(code, token);
    const wanted = space === Space.NoneOrOne && width === 0 ? 0 : widths[space];
    if (wanted < 0) {
      if (width === 0 && code.classOf(token) === TokenClass.LineComment && sloppyLines.has(token)) {
        support.setSpacesBefore(token, 1);
      }
    } else if ((width !== wanted || support.hasInnerTabBefore(token)) && support.isWritable(token)) {
      if (width <= 1 && !original.startsLine(token) && isGapOf(leftAsTyped, code, token)) continue;
      if (dialect.keepsGap?.(support, token) || isInPlaceholder(support, token)) continue;
      // `a. 0` cannot be closed up, and what is aligned with the rest of its line must not count on that.
      if (code.role(token - 1) === Role.Dot && code.classOf(token) === TokenClass.Number) continue;
      const isAuthors = settings.alignment === 'keep' && !original.startsLine(token);
      if (isAuthors && isPadding(code, original, token, wanted)) padded.push(token);
      else if (
        !isAuthors ||
        !mayBeChoice(support, dialect, token, sloppyLines.isFlat(token)) ||
        sloppyLines.has(token)
      ) {
        support.setSpacesBefore(token, wanted);
      }
    }
  }
  paddedGaps.set(writer, padded);
}

/** The first token from `token` up to `end` whose gap in the document is not what its rule says, or else `end`. */
function nextMisfit(code: BraceTree, spacing: SpacingTable, widths: Int8Array, token: number, end: number): number {
  const { blanks, breaks, role, shape } = code.tokens;
  for (token = Math.min(Math.max(token, 1), end); token < end; token++) {
    if (breaks[token] > 0) continue;
    let space = spacing.between(role[token - 1], role[token]);
    if (space >= Space.Conditional) space = spacing.before(code, token);
    if (blanks[token] !== widths[space] || shape[token] & Shape.InnerTab) break;
  }
  return token;
}

/** Whether the gap, on a line that is otherwise tidy, may be as its author wants it. */
function mayBeChoice(
  support: BraceSupport,
  { spacing, chosenByTyping }: Dialect,
  token: number,
  isFlat: boolean,
): boolean {
  const { writer, code } = support;
  const width = support.widthBefore(token);
  if (width > 1 || support.hasInnerTabBefore(token)) {
    return writer.keystroke !== undefined && width >= DELIBERATE_PADDING && code.role(token) === Role.Assign;
  }
  const space = spacing.before(code, token);
  if (space < Space.FirstSetting) return false;
  const setting = spacing.settings[space - Space.FirstSetting];
  const certainty = writer.certaintyOf(setting);
  const isUsual = SCHEMA[setting].isNeverLearnedOff;
  if (certainty !== 'default') return certainty === 'tentative' && !(isFlat && isUsual);
  if (!support.settings.learnStyle || isUsual) return false;
  if (spacing.isSloppyLine && isPaddingOfPair(code, token)) return true;
  if (isFlat) return false;
  if (!writer.keystroke) return !hasLostIndent(code, token);
  if (chosenByTyping?.includes(setting)) return true;
  // Nobody pads both sides of a parenthesis by accident.
  return CHOSEN_BY_TYPING.includes(setting) || SCHEMA[setting].follows === 'spaceInsideParens';
}

/** Whether it is one of the three gaps of `if( a )`. Haste leaves spaces out, so padding is a style, as is the tight `if(`. */
function isPaddingOfPair(code: BraceTree, token: number): boolean {
  const { blanks, breaks } = code.tokens;
  const gap = code.role(token) === Role.Header ? token + 1 : token;
  const isInside = (isOpener(code.role(gap - 1)) && !isBlockOpener(code.role(gap - 1))) || isCloser(code.role(gap));
  return isInside && blanks[gap] === 1 && breaks[gap] === 0;
}

/** Whether the gap is part of a template's `${name}`, even one that is still being typed. A blank would break it. */
function isInPlaceholder({ code, tokens, writer }: BraceSupport, token: number): boolean {
  const brace = code.classOf(token) === TokenClass.LeftBrace ? token : code.bracketOf(token);
  if (code.classOf(brace) !== TokenClass.LeftBrace || tokens.lineFirst[brace] !== tokens.lineFirst[token]) return false;
  return writer.document.charCodeAt(tokens.start[brace] - 1) === Char.Dollar;
}

/** Takes away padding that the other layers have left with nothing to line up with, as a second run would. */
export function alignmentLayer(dialect: Dialect): FormatLayer {
  return { name: 'alignment', format: (writer) => closeLonePadding(writer, dialect) };
}

function closeLonePadding(writer: FormatWriter, dialect: Dialect): void {
  if (writer.keystroke) return;
  const support = new BraceSupport(writer, dialect.classes);
  const { code } = support;
  const { spacing } = dialect;
  const widths = spacing.widths(support.settings);
  const isSettled = (token: number): boolean => {
    const wanted = widths[spacing.before(code, token)];
    if (support.startsLine(token) || isPadding(code, support, token, wanted)) return true;
    support.setSpacesBefore(token, wanted);
    return false;
  };
  // Closing one gap can leave the gap above it alone, so the sweeps go both ways.
  for (let padded = paddedGaps.get(writer) ?? []; ;) {
    const settled = padded.filter(isSettled);
    if (settled.length === padded.length) return;
    writer.setRestartFormat(true);
    padded = settled.reverse();
  }
}
