import type { SemanticTokensClientCapabilities, SemanticTokensLegend } from 'vscode-languageserver';
import type { Attributes } from '../../highlight/attribute-table.js';
import { TOKEN_MODIFIERS, TOKEN_TYPES, type TokenType } from '../../highlight/colour.js';

/** The code of a highlight that is not sent. */
export const NO_TOKEN = -1;

/** A code holds the type's index in its low bits, and the modifiers above them. */
export const TYPE_BITS = 8;

/** What the `names` setting leaves to the editor. */
const LEXICAL_TYPES: readonly unknown[] = ['keyword', 'modifier', 'comment', 'string', 'number', 'regexp', 'operator'];

/** The nearest type, for a client that lacks one. */
const STAND_INS: Partial<Record<TokenType, TokenType>> = {
  class: 'type',
  enum: 'type',
  interface: 'type',
  struct: 'class',
  typeParameter: 'type',
  decorator: 'type',
  parameter: 'variable',
  property: 'variable',
  enumMember: 'property',
  modifier: 'keyword',
  regexp: 'string',
};

/** The token types and modifiers that both sides know, and the numbers by which they go. */
export class TokenLegend implements SemanticTokensLegend {
  readonly tokenTypes: string[];
  readonly tokenModifiers: string[];

  /** A client that names no type at all has not said what it knows, and gets every one. */
  constructor({ tokenTypes, tokenModifiers }: Partial<SemanticTokensClientCapabilities> = {}) {
    const listed = Array.isArray(tokenTypes) && tokenTypes.length > 0;
    this.tokenTypes = TOKEN_TYPES.filter((type) => !listed || tokenTypes.includes(type));
    this.tokenModifiers = TOKEN_MODIFIERS.filter((modifier) => !listed || tokenModifiers?.includes?.(modifier));
  }

  codeOf(attributes: Attributes, namesOnly: boolean): number {
    let type = attributes.type as TokenType | undefined;
    if (namesOnly && LEXICAL_TYPES.includes(type)) return NO_TOKEN;
    while (type !== undefined && !this.tokenTypes.includes(type)) type = STAND_INS[type];
    if (type === undefined) return NO_TOKEN;
    const modifiers = this.tokenModifiers.reduce((bits, name, bit) => (attributes[name] ? bits | (1 << bit) : bits), 0);
    return this.tokenTypes.indexOf(type) | (modifiers << TYPE_BITS);
  }
}
