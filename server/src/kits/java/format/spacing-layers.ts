import type { FormatLayer } from '../../../format/format-layer.js';
import type { FormatWriter } from '../../../format/format-writer.js';
import { Kind } from '../kind.js';
import { JavaFormatSupport } from './java-format-support.js';
import { isPadding } from './padding.js';
import { spacesBefore } from './spacing-rules.js';

/** The gaps that the spacing layer left as padding, for the alignment layer to look at again. */
const paddedGaps = new WeakMap<FormatWriter, number[]>();

/** The spaces between the tokens of a line. */
export const spacingLayer: FormatLayer = {
  name: 'spacing',
  format(writer) {
    if (writer.isIndentOnly()) return;
    const support = new JavaFormatSupport(writer);
    const { java, settings, original } = support;
    const { kind } = support.tokens;
    const padded: number[] = [];
    for (let token = support.first; token <= support.last; token++) {
      if (support.startsLine(token)) continue;
      const width = support.widthBefore(token);
      const wanted = spacesBefore(java, token, settings);
      if (wanted < 0) {
        if (width === 0 && kind[token] === Kind.LineComment && kind[token - 1] !== Kind.Invisible)
          support.setSpacesBefore(token, 1);
      } else if (width !== wanted || support.hasInnerTabBefore(token)) {
        const mayBePadding = settings.alignment === 'keep' && !original.startsLine(token) && support.isWritable(token);
        if (mayBePadding && isPadding(java, original, token, wanted)) padded.push(token);
        else support.setSpacesBefore(token, wanted);
      }
    }
    paddedGaps.set(writer, padded);
  },
};

/** Takes away padding that the other layers have left with nothing to line up with, as a second run would. */
export const alignmentLayer: FormatLayer = {
  name: 'alignment',
  format(writer) {
    if (writer.keystroke) return;
    const support = new JavaFormatSupport(writer);
    const { java, settings } = support;
    const isSettled = (token: number): boolean => {
      const wanted = spacesBefore(java, token, settings);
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
