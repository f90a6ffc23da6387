import type { FormatWriter } from '../../format/api/ext-formatter.js';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import { closerOf, containerOf, elementAround, lastOfTag } from './elements.js';
import { htmlElement, Trait } from './html-elements.js';
import { LocalText, TEXT_DISTANCE } from './local-text.js';
import { BlockCounter } from './statements.js';
import { isInTag, isText, Kind, Role, type Dialect } from './tokens.js';
import { Vocabulary } from './vocabulary.js';

/** How many tokens before its lines a keystroke looks for an element's text. */
const LOOK_BACK = 256;

export const enum Fact {
  /** It or an ancestor is marked to keep its whitespace. */
  Preserved = 1,
  /** In XML, it or an ancestor holds text. */
  Mixed = 2,
  /** In XML, it or an ancestor is XHTML. */
  InXhtml = 4,
  Inherited = Preserved | Mixed | InXhtml,
  /** A template's block crosses its edge, as in `{% if a %}<b>{% endif %}`, so its tags do not show the nesting. */
  Straddled = 8,
  /** In XML, it has an end tag and no child element, so its whitespace is its value. */
  Leaf = 16,
  /** A template statement starts one of its lines. */
  Templated = 32,
  /** It needs an end tag and has none. */
  Unclosed = 64,
}

/** The tokens that are searched for an element's text. With `isExact`, no text beyond them can matter. */
interface Near {
  readonly first: number;
  readonly last: number;
  readonly isExact?: boolean;
}

/** Where a run must look for the text of its elements, unless that is the whole document. It parses that far. */
function tokensToSearch(
  { syntax, keystroke, first, last, readableTo }: FormatWriter,
  dialect: Dialect,
): Near | undefined {
  // Text anywhere in an element makes it mixed. A keystroke, whose whitespace is new, may go by what is near.
  if (keystroke) return { first: first - LOOK_BACK, last: readableTo };
  const near = { first: first - TEXT_DISTANCE, last: Math.max(readableTo, last + TEXT_DISTANCE), isExact: true };
  const seesAll = near.first <= 0 && near.last >= syntax.tokens.count - 1;
  const isLocal = dialect === 'xml' && !seesAll && LocalText.holdsFor(syntax);
  syntax.parseTo(isLocal ? near.last + 2 : Infinity);
  return isLocal ? { ...near, last: Math.min(near.last, syntax.tokens.count - 1) } : undefined;
}

/** Tells which whitespace is data, from what the elements hold. Its answers are cached, and valid until the next edit. */
export class Content {
  private static readonly byWriter = new WeakMap<FormatWriter, Content>();

  private readonly firstChildren = new Map<number, number>();
  private readonly facts = new Map<number, number>();
  readonly vocabulary: Vocabulary;

  /** The instance that all layers of one run share. */
  static of(writer: FormatWriter, dialect: Dialect): Content {
    let content = Content.byWriter.get(writer);
    if (content) return content;
    content = new Content(writer.syntax, dialect, tokensToSearch(writer, dialect));
    Content.byWriter.set(writer, content);
    return content;
  }

  /**
   * With `near`, only those tokens are searched for an element's children. No element is then `Leaf` or `Unclosed`,
   * unless `isExact` is set and it lies wholly among them.
   */
  constructor(
    private readonly syntax: Syntax,
    readonly dialect: Dialect,
    private readonly near?: Near,
  ) {
    this.vocabulary = new Vocabulary(syntax, dialect);
  }

  /** Whether the gap before `token` stays byte for byte. */
  isData(token: number): boolean {
    const { syntax } = this;
    const { kind } = syntax.tokens;
    if (isInTag(kind[token])) {
      return this.has(containerOf(syntax, syntax.tree.parent[token]), Fact.Preserved | Fact.Mixed);
    }
    if (kind[token] === Kind.Verbatim) return true;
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
    const { syntax, vocabulary, near } = this;
    let facts = this.factsOf(syntax.tree.parent[element]) & Fact.Inherited;
    if (facts & Fact.Preserved) return facts;
    if (this.dialect === 'xml' && !(facts & Fact.InXhtml) && vocabulary.isXhtml(element)) facts |= Fact.InXhtml;
    if (vocabulary.keepsWhitespace(element, (facts & Fact.InXhtml) !== 0)) return facts | Fact.Preserved;
    facts |= this.factsFromChildren(element);
    if (near && !(near.isExact && element >= near.first && syntax.tree.end[element] <= near.last)) {
      return facts & ~Fact.Leaf;
    }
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

  private factsFromChildren(element: number): number {
    const { tokens, tree } = this.syntax;
    const { kind, role } = tokens;
    const xml = this.dialect === 'xml';
    if (xml ? element === ROOT : tokens.kindCounts[Kind.Directive] === 0) return 0;
    const first = this.near?.first ?? 0;
    const last = Math.min(this.near?.last ?? tokens.count - 1, element === ROOT ? Infinity : tree.end[element] - 1);
    let child = first > element + 1 && first <= last ? tree.childToward(element, first) : element + 1;
    let facts = xml ? Fact.Leaf : 0;
    const blocks = xml ? undefined : new BlockCounter();
    for (; child <= last; child = tree.end[child]) {
      if (xml && isText(kind[child])) return Fact.Mixed;
      if (kind[child] === Kind.Directive) blocks?.add(this.syntax.textOf(child), tokens.startsLine(child));
      if (kind[child] === Kind.StartTag || (kind[child] === Kind.EndTag && role[child] !== Role.Closing)) facts = 0;
    }
    if (!blocks) return facts;
    // While typing, a block is open only because its end is yet to come.
    const isStraddled = blocks.isCrossed || (blocks.isOpen && !this.near);
    return (blocks.hasLineOfItsOwn ? Fact.Templated : 0) | (isStraddled ? Fact.Straddled : 0);
  }
}
