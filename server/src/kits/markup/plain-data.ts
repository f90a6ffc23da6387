import type { Syntax } from '../../syntax/syntax.js';
import { isInTag, isText, Kind } from './tokens.js';

/**
 * Knows, without parsing, whether an XML document is plain data: it has as many end tags as start tags, and all its
 * text stands right between a start tag and an end tag. Then nothing far from a range can bear on how it is formatted.
 * While that holds, only the tokens around each edit are read again.
 */
export class PlainData {
  private hasOnlyLeafText = false;

  static holdsFor(syntax: Syntax): boolean {
    return syntax.attachment(PlainData, () => new PlainData(syntax)).holds();
  }

  private constructor(private readonly syntax: Syntax) {
    const { tokens } = syntax;
    syntax.addLexListener(({ start, end }) => {
      this.hasOnlyLeafText &&= this.isAllLeafText(tokens.indexAt(start) - 1, tokens.indexAt(end) + 1);
    });
  }

  private holds(): boolean {
    this.syntax.lex();
    const { kindCounts, count } = this.syntax.tokens;
    this.hasOnlyLeafText ||= this.isAllLeafText(0, count - 1);
    return this.hasOnlyLeafText && kindCounts[Kind.StartTag] === kindCounts[Kind.EndTag] + kindCounts[Kind.SelfClose];
  }

  /** Reads from `first` to `last`, and on to the end of a tag that `last` is in. */
  private isAllLeafText(first: number, last: number): boolean {
    const { tokens } = this.syntax;
    const { kind } = tokens;
    tokens.reach(last + 1);
    for (let token = Math.max(0, first); token < tokens.count - 1; token++) {
      tokens.reach(token + 1);
      if (isText(kind[token])) {
        const endsWell = isText(kind[token + 1]) || kind[token + 1] === Kind.EndTag;
        if (!endsWell || !(isText(kind[token - 1]) || endsStartTag(kind, token - 1))) return false;
      }
      if (token > last && !isInTag(kind[token])) break;
    }
    return true;
  }
}

function endsStartTag(kind: Uint8Array, token: number): boolean {
  if (kind[token] !== Kind.TagClose) return false;
  while (isInTag(kind[token])) token--;
  return kind[token] === Kind.StartTag;
}
