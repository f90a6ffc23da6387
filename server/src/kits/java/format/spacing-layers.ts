import type { FormatLayer } from '../../../format/engine/format-layer.js';
import type { FormatWriter } from '../../../format/engine/format-writer.js';
import { Shape } from '../../../syntax/token-store.js';
import type { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';
import { JavaFormatSupport } from './java-format-support.js';
import { isPadding } from './padding.js';
import { SloppyLines } from './sloppiness.js';
import type { SpaceSetting } from './spacing-rules.js';
import { Space, SPACE_SETTINGS, spaceBefore, spaceBetween, widthsOfSpaces } from './spacing-table.js';

/** The gaps that the spacing layer left as padding, for the alignment layer to look at again. */
const paddedGaps = new WeakMap<FormatWriter, number[]>();

/** On these, projects are so evenly split that typing one way is a choice, until the file shows a habit. */
const CHOSEN_BY_TYPING: readonly SpaceSetting[] = ['spaceAfterCast', 'spaceBeforeDeclarationParen'];

/** Nobody types this many spaces by accident, even if the line to align with is yet to come. */
const DELIBERATE_PADDING = 3;

/** The spaces between the tokens of a line. */
export const spacingLayer: FormatLayer = {
  name: 'spacing',
  format(writer) {
    if (writer.isIndentOnly()) return;
    const support = new JavaFormatSupport(writer);
    const { java, settings, original } = support;
    const { kind } = support.tokens;
    const sloppyLines = new SloppyLines(java);
    const widths = widthsOfSpaces(settings);
    const padded: number[] = [];
    for (let token = support.first, changed = -1; token <= support.last; token++) {
      if (changed < token) changed = support.changedFrom(token);
      token = nextMisfit(java, widths, token, changed);
      if (token > support.last || support.startsLine(token)) continue;
      const width = support.widthBefore(token);
      const wanted = widths[spaceBefore(java, token)];
      if (wanted < 0) {
        if (width === 0 && kind[token] === Kind.LineComment && sloppyLines.has(token)) {
          support.setSpacesBefore(token, 1);
        }
      } else if ((width !== wanted || support.hasInnerTabBefore(token)) && support.isWritable(token)) {
        const isAuthors = settings.alignment === 'keep' && !original.startsLine(token);
        if (isAuthors && isPadding(java, original, token, wanted)) padded.push(token);
        else if (!isAuthors || !mayBeChoice(support, token) || sloppyLines.has(token)) {
          support.setSpacesBefore(token, wanted);
        }
      }
    }
    paddedGaps.set(writer, padded);
  },
};

/** The first token from `token` up to `end` whose gap in the document is not what its rule says, or else `end`. */
function nextMisfit(java: JavaTree, widths: Int8Array, token: number, end: number): number {
  const { blanks, breaks, role, shape } = java.tokens;
  for (token = Math.min(Math.max(token, 1), end); token < end; token++) {
    if (breaks[token] > 0) continue;
    let space = spaceBetween(role[token - 1], role[token]);
    if (space >= Space.Conditional) space = spaceBefore(java, token);
    if (blanks[token] !== widths[space] || shape[token] & Shape.InnerTab) break;
  }
  return token;
}

/** Whether the gap, on a line that is otherwise tidy, may be as its author wants it. */
function mayBeChoice(support: JavaFormatSupport, token: number): boolean {
  const { writer, java } = support;
  const width = support.widthBefore(token);
  if (width > 1 || support.hasInnerTabBefore(token)) {
    return writer.keystroke !== undefined && width >= DELIBERATE_PADDING && java.role(token) === Role.Assign;
  }
  const space = spaceBefore(java, token);
  if (space < Space.FirstSetting) return false;
  const setting = SPACE_SETTINGS[space - Space.FirstSetting];
  const certainty = writer.certaintyOf(setting);
  if (certainty !== 'default') return certainty === 'tentative';
  return writer.keystroke !== undefined && support.settings.learnStyle && CHOSEN_BY_TYPING.includes(setting);
}

/** Takes away padding that the other layers have left with nothing to line up with, as a second run would. */
export const alignmentLayer: FormatLayer = {
  name: 'alignment',
  format(writer) {
    if (writer.keystroke) return;
    const support = new JavaFormatSupport(writer);
    const { java } = support;
    const widths = widthsOfSpaces(support.settings);
    const isSettled = (token: number): boolean => {
      const wanted = widths[spaceBefore(java, token)];
      if (support.startsLine(token) || isPadding(java, support, token, wanted)) return true;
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
  },
};
