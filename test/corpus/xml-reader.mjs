import { SaxesParser } from 'saxes';
import { isRegular } from './markup-tidiness.mjs';

const isText = (node) => typeof node === 'string';

/** XML, as saxes reads it. */
export const xmlReader = {
  language: 'xml',
  extensions: ['.xml', '.pom', '.xsd', '.xsl', '.xslt', '.fxml', '.svg', '.xhtml'],

  /** The whole tree. Only the whitespace of element-only content outside any mixed or preserved content is left out. */
  read: (text) => dataOf(parse(text).top, false),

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

function dataOf({ name, attributes, children }, inheritsExact) {
  const isExact =
    inheritsExact ||
    attributes['xml:space'] === 'preserve' ||
    !children.some((child) => child.children) ||
    children.some((child) => (isText(child) ? /[^ \t\r\n]/.test(child) : child.type === 'cdata'));
  const kept = isExact ? children : children.filter((child) => !isText(child));
  return [name, Object.entries(attributes), kept.map((child) => (child.children ? dataOf(child, isExact) : child))];
}
