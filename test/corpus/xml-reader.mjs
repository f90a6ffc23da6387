import { SaxesParser } from 'saxes';
import { isRegular } from './markup-tidiness.mjs';

const XHTML = 'http://www.w3.org/1999/xhtml';
const TEXT_WITHIN = new Map([
  ['svg', ['text']],
  ['resources', ['string', 'item']],
  ['xliff', ['source', 'target']],
]);

const withoutIndents = (text) => text.replace(/(?<=\n)[ \t]+/g, '');
const isText = (node) => typeof node === 'string';

/** XML, as saxes reads it. */
export const xmlReader = {
  language: 'xml',
  extensions: ['.xml', '.pom', '.xsd', '.xsl', '.xslt', '.fxml', '.svg', '.xhtml'],

  /**
   * The whole tree. In element-only content a run of whitespace counts as one space, or as none if the original is
   * minified. The indentation inside a comment or an empty element is left out.
   */
  read: (text, original = text) => dataOf(parse(text).top, false, isMinified(parse(original).top)),

  isTidy: (text) => isRegular(text, parse(text).elements),
};

function parse(text) {
  const parser = new SaxesParser();
  const top = { attributes: {}, children: [] };
  const elements = [];
  let open = top;
  const tagStart = () => text.lastIndexOf('<', parser.position - 1);
  for (const type of ['xmldecl', 'doctype', 'processinginstruction', 'comment', 'cdata']) {
    parser.on(type, (value) => open.children.push({ type, value }));
  }
  parser.on('text', (value) => open.children.push(value));
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], start: tagStart(), parent: open === top ? undefined : open };
    open.children.push(element);
    elements.push((open = element));
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    if (!isSelfClosing) open.endTag = tagStart();
    open = open.parent ?? top;
  });
  // saxes reads no DTD, and then leaves a reference to one of its entities as text.
  parser.on('error', (error) => {
    if (!error.message.includes('undefined entity')) throw error;
  });
  parser.write(text).close();
  return { top, elements };
}

/** Nobody has laid out a document whose root goes on with its first child on the same line. */
function isMinified(top) {
  const [first] = top.children.find((child) => child.children).children;
  return !isText(first) || !/[\r\n]/.test(first);
}

function holdsText({ name, attributes, parent }) {
  if (attributes['xml:space'] === 'preserve' || /^(?:\w+:)?(?:pre|programlisting)$|^xsl:text$/.test(name)) return true;
  for (let outer = parent; outer; outer = outer.parent) if (TEXT_WITHIN.get(outer.name)?.includes(name)) return true;
  return false;
}

/** `mayOpen` says whether whitespace may appear between two tags that had none. */
function dataOf(element, inheritsExact, mayOpen) {
  const { name, attributes, children } = element;
  const isExact =
    inheritsExact ||
    holdsText(element) ||
    children.some((child) => (isText(child) ? /[^ \t\r\n]/.test(child) : child.type === 'cdata'));
  const isLeaf = !children.some((child) => child.children);
  mayOpen &&= attributes.xmlns !== XHTML;
  const data = children.flatMap((child) => {
    if (child.children) return [dataOf(child, isExact, mayOpen)];
    if (isExact) return [child];
    if (!isText(child)) return [child.type === 'comment' ? withoutIndents(child.value) : child];
    if (isLeaf) return [withoutIndents(child)];
    return mayOpen || name === undefined ? [] : [' '];
  });
  return [name, Object.entries(attributes), data];
}
