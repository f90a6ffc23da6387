import { checkIndex } from '../../util/checks.js';
import type { Bias } from '../../text/mark.js';
import { GapSupport } from './gap-support.js';
import { WHITESPACE, type TokenItem } from './token-item.js';
import { FormatTokenPosition } from './token-position.js';

/** A position, or a token and an offset in it; then the other arguments. */
export type AtPosition<Rest extends unknown[]> =
  [position: FormatTokenPosition, ...rest: Rest] | [token: TokenItem | null, offset: number, ...rest: Rest];

/** The part of `FormatSupport` that walks and changes the token chain. See `TokenChain` for the rules of changes. */
export class ChainSupport extends GapSupport {
  /** The start of the first line being formatted. */
  getFormatStartPosition(): FormatTokenPosition {
    return this.writer.getFormatStartPosition();
  }

  /** The same place, with a backward bias: it stays before whatever is inserted there. */
  getTextStartPosition(): FormatTokenPosition {
    return this.writer.chain.getPositionAt(this.writer.ranges[0].start, 'backward');
  }

  /** The first token of the chain. */
  findFirstToken(): TokenItem | null {
    return this.writer.chain.getFirstToken();
  }

  getLastToken(): TokenItem | null {
    return this.writer.getLastToken();
  }

  /** The position of the chain's last character. */
  getLastPosition(): FormatTokenPosition | null {
    return this.getPreviousPosition(null, 0);
  }

  /** The token before, or the last token for null. */
  getPreviousToken(token: TokenItem | null): TokenItem | null {
    return token ? token.getPrevious() : this.getLastToken();
  }

  /** The token itself unless it is empty, and else the nearest one with text in that direction. */
  findNonEmptyToken(token: TokenItem | null, backward: boolean): TokenItem | null {
    if (token?.image !== '') return token;
    return backward ? token.getPrevious() : token.getNext();
  }

  getPosition(token: TokenItem | null, offset: number, bias?: Bias): FormatTokenPosition {
    return this.writer.chain.getPosition(token, offset, bias);
  }

  /** One character on, where a CRLF is one; null from the end of the chain. */
  getNextPosition(...args: AtPosition<[bias?: Bias]>): FormatTokenPosition | null {
    const [position, bias] = this.positionOf(args);
    const { token, offset } = position;
    return (
      token && this.getPosition(token, offset + (token.image.startsWith('\r\n', offset) ? 2 : 1), bias ?? position.bias)
    );
  }

  /** One character back, where a CRLF is one; null from the start of the chain. */
  getPreviousPosition(...args: AtPosition<[bias?: Bias]>): FormatTokenPosition | null {
    const [position, bias] = this.positionOf(args);
    const token = position.offset > 0 ? position.token : this.getPreviousToken(position.token);
    if (!token) return null;
    const end = position.offset || token.image.length;
    return this.getPosition(token, end - (token.image.endsWith('\r\n', end) ? 2 : 1), bias ?? position.bias);
  }

  /** Whether the first token or position lies after the second. */
  isAfter(tested: TokenItem | null, after: TokenItem | null): boolean;
  isAfter(tested: FormatTokenPosition, after: FormatTokenPosition): boolean;
  isAfter(...args: (TokenItem | FormatTokenPosition | null)[]): boolean {
    const [tested, after] = args.map((arg) => (arg instanceof FormatTokenPosition ? arg : { token: arg, offset: 0 }));
    if (tested.token === after.token) return tested.offset > after.offset;
    return this.writer.chain.isAfter(tested.token, after.token);
  }

  isChainStartPosition(position: FormatTokenPosition): boolean {
    return this.getPreviousPosition(position) === null;
  }

  /** Whether a token has the id, context path and image that are given. A null or missing one is not compared. */
  tokenEquals(token: TokenItem, tokenID: string | null, contextPath?: string | null, image?: string | null): boolean {
    return (
      token.tokenID === (tokenID ?? token.tokenID) &&
      token.tokenContextPath === (contextPath ?? token.tokenContextPath) &&
      token.image === (image ?? token.image)
    );
  }

  canInsertToken(before: TokenItem | null): boolean {
    return this.writer.canInsertToken(before);
  }

  insertToken(before: TokenItem | null, tokenID: string, contextPath: string | null, image: string): TokenItem | null {
    return this.writer.insertToken(before, tokenID, contextPath, image);
  }

  /** Inserts a whitespace token of `count` spaces, and returns it. */
  insertSpaces(before: TokenItem | null, count: number): TokenItem | null {
    checkIndex('Count', count, Infinity);
    return this.insertWhitespace(before, ' '.repeat(count));
  }

  canRemoveToken(token: TokenItem): boolean {
    return this.writer.chain.canRemoveToken(token);
  }

  removeToken(token: TokenItem): boolean {
    return this.writer.chain.removeToken(token);
  }

  /** Removes all tokens from `start` to `end`, both included, or none. */
  removeTokenChain(start: TokenItem, end: TokenItem | null): boolean {
    if (this.isAfter(start, end)) throw new RangeError('The range of tokens is reversed.');
    const doomed: TokenItem[] = [];
    for (let token: TokenItem | null = start; token && !this.isAfter(token, end); token = token.getNext()) {
      doomed.push(token);
    }
    return doomed.every((token) => this.canRemoveToken(token)) && doomed.every((token) => this.removeToken(token));
  }

  canReplaceToken(token: TokenItem): boolean {
    return this.canRemoveToken(token);
  }

  replaceToken(token: TokenItem, tokenID: string, contextPath: string | null, image: string): TokenItem | null {
    return this.writer.chain.replaceToken(token, tokenID, contextPath, image);
  }

  splitStart(token: TokenItem, length: number, tokenID: string, contextPath?: string | null): TokenItem | null {
    return this.writer.chain.splitStart(token, length, tokenID, contextPath);
  }

  splitEnd(token: TokenItem, length: number, tokenID: string, contextPath?: string | null): TokenItem | null {
    return this.writer.chain.splitEnd(token, length, tokenID, contextPath);
  }

  /** Inserts text into a token. At the end of the chain, it becomes a token of its own. */
  insertString(...args: AtPosition<[text: string]>): boolean {
    const [token, offset, text] = tokenAndOffset(args);
    return token ? this.writer.chain.insertString(token, offset, text) : this.insertWhitespace(null, text) !== null;
  }

  /** Removes `length` characters, which may run on into the following tokens, or none. */
  remove(...args: AtPosition<[length: number]>): boolean {
    const { chain } = this.writer;
    const [start, length] = this.positionOf(args);
    checkIndex('Length', length, Infinity);
    const pieces: [TokenItem, number, number][] = [];
    for (let { token, offset } = start, left = length; left > 0; token = token.getNext(), offset = 0) {
      if (!token) throw new RangeError(`Length ${length} is out of range (0 to ${length - left}).`);
      const taken = Math.min(left, token.image.length - offset);
      pieces.push([token, offset, taken]);
      left -= taken;
    }
    return pieces.every((piece) => chain.canModifyToken(...piece)) && pieces.every((piece) => chain.remove(...piece));
  }

  /** The id for the whitespace tokens that this support inserts. */
  getWhitespaceTokenID(): string | null {
    return WHITESPACE;
  }

  /** The context path for the whitespace tokens that this support inserts. */
  getWhitespaceTokenContextPath(): string | null {
    return this.writer.formatter.kit;
  }

  /** Throws if a subclass has no whitespace id. */
  getValidWhitespaceTokenID(): string {
    return required(this.getWhitespaceTokenID(), 'token id');
  }

  /** Throws if a subclass has no whitespace context path. */
  getValidWhitespaceTokenContextPath(): string {
    return required(this.getWhitespaceTokenContextPath(), 'context path');
  }

  /** The chain, one token a line, for debugging. */
  chainToString(current?: TokenItem | null, maxDocumentTokens?: number): string {
    return this.writer.chain.chainToString(current, maxDocumentTokens);
  }

  /** @internal */
  protected insertWhitespace(before: TokenItem | null, text: string): TokenItem | null {
    return this.insertToken(before, this.getValidWhitespaceTokenID(), this.getValidWhitespaceTokenContextPath(), text);
  }

  /** @internal */
  protected positionOf<Rest extends unknown[]>(args: AtPosition<Rest>): [FormatTokenPosition, ...Rest] {
    if (args[0] instanceof FormatTokenPosition) return args as [FormatTokenPosition, ...Rest];
    const [token, offset, ...rest] = tokenAndOffset(args);
    return [this.getPosition(token, offset), ...rest];
  }
}

function tokenAndOffset<Rest extends unknown[]>(args: AtPosition<Rest>): [TokenItem | null, number, ...Rest] {
  const [first, ...rest] = args;
  const spread = first instanceof FormatTokenPosition ? [first.token, first.offset, ...rest] : args;
  return spread as [TokenItem | null, number, ...Rest];
}

function required(value: string | null, what: string): string {
  if (value === null) throw new Error(`This format support has no ${what} for whitespace.`);
  return value;
}
