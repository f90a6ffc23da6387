import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { FormatSupport } from '../../format/chain/format-support.js';
import { Flag, Shape } from '../../syntax/token-store.js';
import { MAX_DOCUMENT_LENGTH } from '../../util/limits.js';
import { isOpener, Kind } from './lexer.js';
import { firstCode, hasTemplateQuotes, isSoleValue, lineEnd } from './lines.js';
import { Role } from './structure.js';

/** The most characters, without spaces, that a document or array keeps on one line. */
const SHORT_DOCUMENT = 80;
const SHORT_ARRAY = 60;

/** Gives each element of a minified document a line. The author's line breaks are kept everywhere else. */
export const openUpLayer: FormatLayer = {
  name: 'open-up',
  format(writer) {
    if (writer.keystroke || writer.isIndentOnly()) return;
    const support = new FormatSupport(writer);
    const { kind, depth } = support.tokens;
    const root = firstCode(support, support.first, support.last);
    if (!isOpener(kind[root]) || depth[root] > 0) return;
    const end = lineEnd(support, root);
    if (support.tree.end[root] <= end && isSoleValue(support, root) && isMinified(support, root, end)) {
      if (!hasTemplateQuotes(support, root, end)) openUp(support, root, end);
    }
  },
};

/** One line that is long or has no space after its first colon. A stray word rules it out: a quote may be missing. */
function isMinified({ tokens, settings }: FormatSupport, root: number, end: number): boolean {
  const { kind, role, shape, length, depth, flags, blanks } = tokens;
  let width = 0;
  let indentation = 0;
  let firstColon = -1;
  for (let token = root; token < end; token++) {
    if (
      kind[token] === Kind.Word ||
      kind[token] === Kind.Conflict ||
      role[token] === Role.Stray ||
      shape[token] & Shape.Multiline
    ) {
      return false;
    }
    if (firstColon < 0 && role[token] === Role.Colon) firstColon = token;
    if (flags[token] & Flag.Item || role[token] === Role.Closer) indentation += depth[token];
    width += length[token];
  }
  if (width + indentation * (settings.useTabs ? 1 : settings.indentSize) > MAX_DOCUMENT_LENGTH) return false;
  const isSqueezed =
    firstColon >= 0 && firstColon + 1 < end && (blanks[firstColon + 1] === 0 || !settings.spaceAfterColon);
  return isSqueezed || width > SHORT_DOCUMENT;
}

function openUp(support: FormatSupport, root: number, end: number): void {
  const { kind, role, flags } = support.tokens;
  for (let token = root; token < end; token++) {
    if (token > root && (flags[token] & Flag.Item || role[token] === Role.Closer)) support.setBreaksBefore(token, 1);
    if (isOpener(kind[token]) && staysClosed(support, token, end)) token = support.tree.end[token] - 1;
  }
}

/** An empty container, or a short array of scalars. */
function staysClosed({ tokens, tree }: FormatSupport, opener: number, end: number): boolean {
  const { kind, role, length } = tokens;
  if (role[opener + 1] === Role.Closer) return true;
  if (kind[opener] !== Kind.OpenBracket) return false;
  let width = 1;
  for (let token = opener + 1; token < Math.min(end, tree.end[opener]); token++) {
    width += length[token];
    if (isOpener(kind[token]) || width > SHORT_ARRAY) return false;
  }
  return true;
}
