import type { Syntax } from '../../syntax/syntax.js';
import { isText, Kind } from './tokens.js';

/** How many tokens from its text a short element may start, and end. */
const REACH = 256;
/** So no token of a short element is further than this from its text. */
export const TEXT_DISTANCE = 2 * REACH;

/**
 * Knows, without parsing, whether an XML document has as many end tags as start tags, and all its text in short
 * elements such as a value or a paragraph. Then nothing far from a range can bear on how it is formatted.
 * While that holds, only the tokens around each edit are read again.
 */
export class LocalText {
  private isAllLocal = false;

  static holdsFor(syntax: Syntax): boolean {
    return syntax.attachment(LocalText, () => new LocalText(syntax)).holds();
  }

  private constructor(private readonly syntax: Syntax) {
    const { tokens } = syntax;
    syntax.addLexListener(({ start, end }) => {
      this.isAllLocal &&= this.isLocalIn(tokens.indexAt(start) - REACH - 1, tokens.indexAt(end) + REACH + 1);
    });
  }

  private holds(): boolean {
    this.syntax.lex();
    const { kindCounts, count } = this.syntax.tokens;
    if (kindCounts[Kind.StartTag] !== kindCounts[Kind.EndTag] + kindCounts[Kind.SelfClose]) return false;
    return (this.isAllLocal ||= this.isLocalIn(0, count - 1));
  }

  private isLocalIn(first: number, last: number): boolean {
    const { tokens } = this.syntax;
    tokens.reach(last + REACH + 1);
    const { kind, count } = tokens;
    for (let token = Math.max(0, first); token <= Math.min(last, count - 1); token++) {
      if (isText(kind[token]) && !(meetsEdge(kind, count, token, -1) && meetsEdge(kind, count, token, 1))) return false;
    }
    return true;
  }
}

/** Whether the element around `text` starts (`step` -1) or ends (`step` 1) within reach. */
function meetsEdge(kind: Uint8Array, count: number, text: number, step: 1 | -1): boolean {
  let depth = 0;
  for (let token = text + step; token >= 0 && token < count && Math.abs(token - text) <= REACH; token += step) {
    if (kind[token] === Kind.StartTag) depth += step;
    else if (kind[token] === Kind.EndTag || kind[token] === Kind.SelfClose) depth -= step;
    if (depth < 0) return true;
  }
  return false;
}
