import type { FormatSupport } from '../../../format/chain/format-support.js';
import type { Placement } from '../../../format/engine/placement-watch.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Fact, type Content } from '../content.js';
import { isInTag, Role } from '../tokens.js';
import { ownIndentOfComment } from './comment-lines.js';
import type { Indenter } from './indenter.js';

/** For `explain`: why the line that `token` starts stands where the layer has put it. */
export function placementOf(support: FormatSupport, content: Content, indenter: Indenter, token: number): Placement {
  const { kind, role } = support.tokens;
  const anchor = support.tree.parent[token];
  if (content.isData(token)) return { rule: 'content whose whitespace is data', anchor };
  if (isInTag(kind[token])) return { rule: 'a row of attributes', anchor };
  if (role[token] === Role.Closing) return { rule: 'an end tag, under its start tag', anchor };
  const own = ownIndentOfComment(support, token);
  if (own === 0) return { rule: 'commented out at the margin', anchor: ROOT };
  if (own !== undefined) return { rule: 'a comment that goes on from the one above', anchor: token - 1 };
  if (content.has(anchor, Fact.Templated)) return { rule: "a line among a template's statements", anchor };
  if (anchor === ROOT) return { rule: 'at the top level', anchor };
  const step = support.indentOf(token) - indenter.ofElement(anchor);
  if (step === support.getShiftWidth()) return { rule: 'a child of an element', anchor, setting: 'indentSize' };
  return { rule: 'a child that keeps its distance from the start tag', anchor };
}
