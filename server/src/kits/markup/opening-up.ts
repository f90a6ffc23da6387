import { END_OF_TEXT } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Fact, type Content } from './content.js';
import { elementAround, lastOfTag, tagOf } from './elements.js';
import { isInTag, isTagEnd, isText, Kind, Role } from './tokens.js';

/** How many tokens from the root's start tag on show whether a document is minified. */
const SAMPLE_SIZE = 1000;
/** In a minified document, at most one tag in this many starts a line. */
const TAGS_PER_LINE = 5;

/** Whether nobody has laid the XML out: the root's first child is on the root's line, and few tags start a line. */
export function isMinified({ tokens }: Syntax): boolean {
  const { kind, breaks } = tokens;
  let token = 0;
  do tokens.reach(token + SAMPLE_SIZE);
  while (kind[token] !== END_OF_TEXT && kind[token++] !== Kind.StartTag);
  const end = Math.min(token + SAMPLE_SIZE, tokens.count - 1);
  while (token < end && isInTag(kind[token])) token++;
  if (breaks[token] > 0) return false;
  let tags = 1;
  let lines = 0;
  for (; token < end; token++) {
    if (kind[token] !== Kind.StartTag && kind[token] !== Kind.EndTag) continue;
    tags++;
    if (breaks[token] > 0) lines++;
  }
  return lines * TAGS_PER_LINE <= tags;
}

/** Says where a minified XML document may get a line break without a change of its text. */
export class Openings {
  private readonly styled = new Map<number, boolean>();
  private prose?: Set<number>;

  constructor(
    private readonly syntax: Syntax,
    private readonly content: Content,
  ) {}

  allowsBefore(token: number): boolean {
    if (this.content.isData(token)) return false;
    const element = elementAround(this.syntax, token);
    return element === ROOT || !(this.content.has(element, Fact.InXhtml) || this.holdsStyledText(element));
  }

  /** Whether it is, or is in, an element whose children are the parts of a text. */
  private holdsStyledText(element: number): boolean {
    if (element === ROOT) return false;
    let holds = this.styled.get(element);
    if (holds === undefined) {
      const parent = this.syntax.tree.parent[element];
      // Names like `b` are common in data too, so the root must also have the name of a paragraph.
      const mayBeStyled = parent !== ROOT || this.content.vocabulary.isParagraph(element);
      holds =
        this.holdsStyledText(parent) ||
        (mayBeStyled && this.startsWithStyledPair(element)) ||
        this.namesOfProse().has(this.syntax.tokens.value[element]);
      this.styled.set(element, holds);
    }
    return holds;
  }

  /** The names of the elements that hold text beside a tag. After `<p>a <q>b</q></p>`, `<p><q>c</q></p>` is text too. */
  private namesOfProse(): Set<number> {
    if (this.prose) return this.prose;
    const { syntax } = this;
    syntax.parseTo();
    const { kind, value, count } = syntax.tokens;
    this.prose = new Set();
    for (let token = 0; token < count - 1; token++) {
      const parent = syntax.tree.parent[token];
      if (!isText(kind[token]) || parent === ROOT) continue;
      const followsChild = isTagEnd(kind[token - 1]) && tagOf(syntax, token - 1) !== parent;
      if (followsChild || kind[token + 1] === Kind.StartTag) this.prose.add(value[parent]);
    }
    return this.prose;
  }

  /** As in `<title><b>Sun</b><i>flower</i></title>`. */
  private startsWithStyledPair(element: number): boolean {
    const { syntax } = this;
    const { tokens, tree } = syntax;
    const isStyled = (child: number): boolean =>
      child < tree.count &&
      tree.parent[child] === element &&
      tokens.kind[child] === Kind.StartTag &&
      tokens.role[lastOfTag(syntax, child)] !== Role.Closing &&
      this.content.vocabulary.isStyledText(child);
    const first = this.content.firstChildOf(element);
    return isStyled(first) && isStyled(tree.end[first]);
  }
}
