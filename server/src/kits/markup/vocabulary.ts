import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import { attributeOf, nameOf } from './elements.js';
import { htmlElement, Trait } from './html-elements.js';
import { hashName, type Dialect } from './tokens.js';

const hashes = (names: string): Set<number> => new Set(names.split(' ').map((name) => hashName(name)));

const XML_SPACE = hashName('xml:space');
const XMLNS = hashName('xmlns');
const STYLE = hashName('style');
const CLASS = hashName('class');
const MARKDOWN = hashName('markdown');
const HTML = hashName('html');
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const STYLE_KEEPS_WHITESPACE = /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces)/i;
const CLASS_KEEPS_WHITESPACE = /\bwhitespace-(?:pre|break-spaces)/;

/** In any vocabulary and with any prefix, these show their whitespace: HTML's, DocBook's and DITA's listings. */
const LISTINGS = hashes('pre programlisting screen literallayout codeblock');
/** Written so, these hold text wherever they stand. */
const PREFIXED_TEXT = hashes('xsl:text svg:text text:p text:h');
/** For the name of an element, the names of those inside it that hold text even if they hold nothing but tags. */
const TEXT_WITHIN = new Map(
  Object.entries({
    svg: 'text',
    resources: 'string item',
    xliff: 'source target seg-source',
    tmx: 'seg',
    messagebundle: 'msg',
    translationbundle: 'translation',
    grit: 'message',
  }).map(([outer, inner]) => [hashName(outer), hashes(inner)]),
);
/** Whitespace between two of these would part the halves of a word. */
const STYLED_TEXT = hashes('b i u s em strong span sub sup tspan emphasis font tt small big');
const PARAGRAPHS = hashes('p para div span title text td li h1 h2 h3 h4 h5 h6');

/** What the names and attributes of a document's elements say about their whitespace. */
export class Vocabulary {
  /** For the hash of each name seen, the hash of that name without its prefix. */
  private readonly localNames = new Map<number, number>();
  private readonly textNames = new Map<number, Set<number> | undefined>();

  constructor(
    private readonly syntax: Syntax,
    private readonly dialect: Dialect,
  ) {}

  /** Whether an XML element is XHTML by its own name or namespace. */
  isXhtml(element: number): boolean {
    const { syntax } = this;
    const name = syntax.tokens.value[element];
    if (this.localName(element) === name) {
      return name === HTML || attributeOf(syntax, element, XMLNS) === XHTML_NAMESPACE;
    }
    const declaration = hashName(`xmlns:${nameOf(syntax, element).split(':')[0]}`);
    for (let outer = element; outer !== ROOT; outer = syntax.tree.parent[outer]) {
      const namespace = attributeOf(syntax, outer, declaration);
      if (namespace !== undefined) return namespace === XHTML_NAMESPACE;
    }
    return false;
  }

  isParagraph(element: number): boolean {
    return PARAGRAPHS.has(this.localName(element));
  }

  isStyledText(element: number): boolean {
    return STYLED_TEXT.has(this.localName(element));
  }

  /** Whether all the whitespace in an element is data. */
  keepsWhitespace(element: number, inXhtml: boolean): boolean {
    const { syntax } = this;
    if (attributeOf(syntax, element, XML_SPACE) === 'preserve') return true;
    const name = this.localName(element);
    if (this.dialect === 'xml') {
      if (LISTINGS.has(name) || PREFIXED_TEXT.has(syntax.tokens.value[element])) return true;
      if (this.textNamesIn(syntax.tree.parent[element])?.has(name)) return true;
      if (!inXhtml) return false;
    }
    return (
      (htmlElement(name).traits & Trait.Verbatim) !== 0 ||
      STYLE_KEEPS_WHITESPACE.test(attributeOf(syntax, element, STYLE) ?? '') ||
      CLASS_KEEPS_WHITESPACE.test(attributeOf(syntax, element, CLASS) ?? '') ||
      (attributeOf(syntax, element, MARKDOWN) ?? '0') !== '0'
    );
  }

  private textNamesIn(element: number): Set<number> | undefined {
    if (element === ROOT) return undefined;
    if (!this.textNames.has(element)) {
      const names = TEXT_WITHIN.get(this.localName(element)) ?? this.textNamesIn(this.syntax.tree.parent[element]);
      this.textNames.set(element, names);
    }
    return this.textNames.get(element);
  }

  private localName(element: number): number {
    const name = this.syntax.tokens.value[element];
    if (this.dialect === 'html') return name;
    let local = this.localNames.get(name);
    if (local === undefined) {
      const text = nameOf(this.syntax, element);
      this.localNames.set(name, (local = hashName(text, text.indexOf(':') + 1)));
    }
    return local;
  }
}
