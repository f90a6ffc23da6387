import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { FormatSupport } from '../../../format/chain/format-support.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { Content } from '../content.js';
import { lastOfTag, tagOf } from '../elements.js';
import { isTagEnd, Kind, type Dialect } from '../tokens.js';
import { hasExtraSpace, isTableRow, spacesBefore } from './tag-spacing.js';

/** One space before an attribute, and none around `=` or before `>`. The space before `/>` is the author's choice. */
export function tagSpacingLayer(dialect: Dialect): FormatLayer {
  return {
    name: 'spacing',
    format(writer) {
      const support = new FormatSupport(writer);
      if (support.isIndentOnly()) return;
      const content = Content.of(writer, dialect);
      const { tokens } = support;
      const keepsTables = support.getSettingValue('alignment') === 'keep';
      let line = -1;
      let isTable = false;
      for (let tag = tagOf(writer.syntax, support.first); tag <= support.last; tag++) {
        if (tokens.kind[tag] !== Kind.StartTag && tokens.kind[tag] !== Kind.EndTag) continue;
        const last = lastOfTag(writer.syntax, tag);
        for (let token = tag + 1, isChecked = false; token <= last; token++) {
          if (!hasExtraSpace(tokens, token)) continue;
          if (!isChecked && (!isRegular(tokens, tag, last) || content.isData(last))) break;
          isChecked = true;
          if (line !== tokens.lineFirst[token]) {
            line = tokens.lineFirst[token];
            isTable = keepsTables && isTableRow(support, line);
          }
          if (!isTable) support.setSpacesBefore(token, spacesBefore(tokens, token));
        }
        tag = last;
      }
    },
  };
}

/** Whether the tag is complete and holds only attributes. In `<a {% if x %}b{% endif %}>` a space may matter. */
function isRegular({ kind, blanks, breaks }: TokenStore, tag: number, last: number): boolean {
  for (let token = tag + 1; token < last; token++) {
    if (kind[token] !== Kind.AttributeName || blanks[token] + breaks[token] === 0) return false;
    if (kind[token + 1] !== Kind.Equals) continue;
    token += 2;
    if (token >= last || kind[token] !== Kind.AttributeValue) return false;
  }
  return isTagEnd(kind[last]);
}
