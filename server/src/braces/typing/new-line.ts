import type { TokenItem } from '../../format/chain/token-item.js';
import type { FormatTokenPosition } from '../../format/chain/token-position.js';
import type { BraceSupport } from '../brace-support.js';

/** The line that Enter has made. */
export interface NewLine {
  /** Offsets in the document. */
  readonly start: number;
  readonly caret: number;
  readonly beforeCaret: string;
  readonly afterCaret: string;
  /** The token that the line above ends with, or in. */
  readonly left: number;
  /** Whether that token goes on in the new line, or has no end. */
  readonly isLeftOpen: boolean;
}

/** What Enter adds after some kind of token. It returns whether the line was its business. */
export type EnterHelp = (support: BraceSupport, line: NewLine) => boolean;

/** The place in the chain of an offset of the document. */
export function positionAt({ writer }: BraceSupport, offset: number): FormatTokenPosition {
  return writer.chain.getPositionAt(offset);
}

/** The chain's item for a token of the document. */
export function itemOf(support: BraceSupport, token: number): TokenItem {
  const item = support.findNonWhitespace(positionAt(support, support.tokens.start[token]))?.token;
  if (!item) throw new Error('The token has been removed from the chain.');
  return item;
}

/** Starts the new line with an `indent` and a `prefix` such as `/// `, after which the caret belongs. */
export function startNewLine(
  support: BraceSupport,
  line: NewLine,
  indent: number | string,
  prefix: string,
  rest = '',
): void {
  const start = support.changeLineIndent(positionAt(support, line.start), indent);
  const end = support.findLineFirstNonWhitespace(start) ?? support.findLineEnd(start);
  if (end.offset > 0) support.insertString(end, prefix + rest);
  else support.insertToken(end.token, support.getValidWhitespaceTokenID(), null, prefix + rest);
  support.setIndentShift(prefix.length);
}
