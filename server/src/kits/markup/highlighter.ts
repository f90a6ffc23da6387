import type { PositionsBag } from '../../highlight/positions-bag.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { colour, Modifier, type Colour } from '../../highlight/colour.js';
import type { Highlighter } from '../kit.js';
import { nameSpan } from './elements.js';
import { Kind } from './tokens.js';

const REFERENCE = /&#?[\w.:-]+;/g;

const WHOLE_TOKEN_COLOURS: Partial<Record<Kind, Colour>> = {
  [Kind.Comment]: colour('comment'),
  [Kind.CData]: colour('string'),
  [Kind.AttributeValue]: colour('string'),
  [Kind.Declaration]: colour('keyword'),
  [Kind.Instruction]: colour('macro'),
  [Kind.Expression]: colour('macro'),
  [Kind.Directive]: colour('macro'),
};

/** Colours by the tokens alone. Scripts and styles are left to the editor, which knows their languages. */
export class MarkupHighlighter implements Highlighter {
  constructor(private readonly syntax: Syntax) {}

  paint(span: Span, bag: PositionsBag): void {
    const { syntax } = this;
    const { tokens } = syntax;
    const last = syntax.tokenAt(span.end - 1);
    for (let token = Math.max(0, tokens.indexAt(span.start)); token <= last; token++) {
      const kind: Kind = tokens.kind[token];
      const start = tokens.start[token];
      const end = tokens.end(token);
      if (end <= span.start) continue;
      const whole = WHOLE_TOKEN_COLOURS[kind];
      if (whole) bag.addRange(start, end, whole);
      else if (kind === Kind.AttributeName) this.paintName({ start, end }, colour('property'), bag);
      else if (kind === Kind.StartTag || kind === Kind.EndTag) {
        this.paintName(nameSpan(syntax, token), colour('type'), bag);
      } else if (kind === Kind.Text) this.paintReferences(token, bag);
    }
  }

  private paintName({ start, end }: Span, nameColour: Colour, bag: PositionsBag): void {
    const colon = this.syntax.document.slice(start, end).indexOf(':');
    if (colon > 0) {
      bag.addRange(start, start + colon, colour('namespace'));
      start += colon + 1;
    }
    if (start < end) bag.addRange(start, end, nameColour);
  }

  private paintReferences(token: number, bag: PositionsBag): void {
    const text = this.syntax.textOf(token);
    if (!text.includes('&')) return;
    for (const match of text.matchAll(REFERENCE)) {
      const start = this.syntax.tokens.start[token] + match.index;
      bag.addRange(start, start + match[0].length, colour('variable', Modifier.Readonly));
    }
  }
}
