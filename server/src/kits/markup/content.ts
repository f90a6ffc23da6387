import type { FormatWriter } from '../../format/engine/format-writer.js';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import { attributeOf, closerOf, containerOf, elementAround, lastOfTag } from './elements.js';
import { htmlElement, Trait } from './html-elements.js';
import { hashName, isInTag, Kind, Role, type Dialect } from './tokens.js';

/** How many tokens before its line a keystroke looks for an element's text. */
const LOOK_BACK = 256;

const XML_SPACE = hashName('xml:space');
const XMLNS = hashName('xmlns');
const STYLE = hashName('style');
const HTML = hashName('html');
const SVG = hashName('svg');
const SVG_TEXT = hashName('text');
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const KEEPS_WHITESPACE = /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces)/i;

export const enum Fact {
  /** It or an ancestor is marked to keep its whitespace. */
  Preserved = 1,
  /** In XML, it or an ancestor holds text. */
  Mixed = 2,
  /** It is an XHTML or SVG root, or inside one. */
  InXhtml = 4,
  InSvg = 8,
  Inherited = Preserved | Mixed | InXhtml | InSvg,
  /** In XML, it has an end tag and no child element, so its whitespace is its value. */
  Leaf = 16,
  /** A template statement starts one of its lines. */
  Templated = 32,
  /** It needs an end tag and has none. */
  Unclosed = 64,
}

/** Tells which whitespace is data, from what the elements hold. Its answers are cached, and valid until the next edit. */
export class Content {
  private static readonly byWriter = new WeakMap<FormatWriter, Content>();

  private readonly firstChildren = new Map<number, number>();
  private readonly facts = new Map<number, number>();

  /** The instance that all layers of one run share. */
  static of(writer: FormatWriter, dialect: Dialect): Content {
    let content = Content.byWriter.get(writer);
    if (content) return content;
    // Text anywhere in an element makes it mixed. Only a keystroke, whose whitespace is new, may go by what is near.
    if (!writer.keystroke) writer.syntax.parseTo();
    const near = writer.keystroke && { first: writer.first - LOOK_BACK, last: writer.readableTo };
    content = new Content(writer.syntax, dialect, near);
    Content.byWriter.set(writer, content);
    return content;
  }

  /** With `near`, only those tokens are searched for an element's children, and none is `Leaf` or `Unclosed`. */
  constructor(
    private readonly syntax: Syntax,
    readonly dialect: Dialect,
    private readonly near?: { readonly first: number; readonly last: number },
  ) {}

  /** Whether the gap before `token` stays byte for byte. */
  isData(token: number): boolean {
    const { syntax } = this;
    const { kind } = syntax.tokens;
    if (isInTag(kind[token])) {
      return this.has(containerOf(syntax, syntax.tree.parent[token]), Fact.Preserved | Fact.Mixed);
    }
    const element = elementAround(syntax, token);
    if (element !== ROOT) return this.has(element, Fact.Preserved | Fact.Mixed | Fact.Leaf);
    return this.dialect === 'xml' && (isText(kind[token]) || (token > 0 && isText(kind[token - 1])));
  }

  /** Whether any of `facts` holds of an element, or of `ROOT`. */
  has(element: number, facts: number): boolean {
    return (this.factsOf(element) & facts) !== 0;
  }

  private factsOf(element: number): number {
    let facts = this.facts.get(element);
    if (facts === undefined) {
      facts = element === ROOT ? this.factsFromChildren(ROOT) & Fact.Templated : this.factsOfElement(element);
      this.facts.set(element, facts);
    }
    return facts;
  }

  private factsOfElement(element: number): number {
    const { syntax } = this;
    const parent = syntax.tree.parent[element];
    let facts = parent === ROOT ? this.vocabularyOf(element) : this.factsOf(parent) & Fact.Inherited;
    if (facts & Fact.Preserved || this.isPreserved(element, facts)) return facts | Fact.Preserved;
    facts |= this.factsFromChildren(element);
    if (this.near) return facts & ~Fact.Leaf;
    if (closerOf(syntax, element) >= 0) return facts;
    return this.hasOptionalEnd(element) ? facts : (facts & ~Fact.Leaf) | Fact.Unclosed;
  }

  /** The token after an element's start tag. */
  firstChildOf(element: number): number {
    let child = this.firstChildren.get(element);
    if (child === undefined) this.firstChildren.set(element, (child = lastOfTag(this.syntax, element) + 1));
    return child;
  }

  hasOptionalEnd(element: number): boolean {
    return this.dialect === 'html' && (htmlElement(this.syntax.tokens.value[element]).traits & Trait.OptionalEnd) !== 0;
  }

  private vocabularyOf(root: number): number {
    const name = this.syntax.tokens.value[root];
    if (this.dialect === 'html') return 0;
    if (name === SVG) return Fact.InSvg;
    return name === HTML || attributeOf(this.syntax, root, XMLNS) === XHTML_NAMESPACE ? Fact.InXhtml : 0;
  }

  private isPreserved(element: number, facts: number): boolean {
    const { syntax } = this;
    const name = syntax.tokens.value[element];
    if (attributeOf(syntax, element, XML_SPACE) === 'preserve') return true;
    if (facts & Fact.InSvg) return name === SVG_TEXT;
    if (this.dialect === 'xml' && !(facts & Fact.InXhtml)) return false;
    if (htmlElement(name).traits & Trait.Verbatim) return true;
    return KEEPS_WHITESPACE.test(attributeOf(syntax, element, STYLE) ?? '');
  }

  private factsFromChildren(element: number): number {
    const { tokens, tree } = this.syntax;
    const { kind, role } = tokens;
    const xml = this.dialect === 'xml';
    if (xml ? element === ROOT : tokens.kindCounts[Kind.Directive] === 0) return 0;
    const first = this.near?.first ?? 0;
    const last = Math.min(this.near?.last ?? tokens.count - 1, element === ROOT ? Infinity : tree.end[element] - 1);
    let child = first > element + 1 && first <= last ? tree.childToward(element, first) : element + 1;
    let facts = xml ? Fact.Leaf : 0;
    for (; child <= last; child = tree.end[child]) {
      if (xml && isText(kind[child])) return Fact.Mixed;
      if (kind[child] === Kind.Directive && tokens.startsLine(child)) return Fact.Templated;
      if (kind[child] === Kind.StartTag || (kind[child] === Kind.EndTag && role[child] !== Role.Closing)) facts = 0;
    }
    return facts;
  }
}

function isText(kind: number): boolean {
  return kind === Kind.Text || kind === Kind.CData;
}
