import { parse } from 'parse5';
import { isRegular } from './markup-tidiness.mjs';

const VERBATIM = ['pre', 'listing', 'textarea', 'script', 'style', 'xmp', 'plaintext'];
const STRINGS_AND_COMMENTS = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;
const OFTEN_UNINDENTED = ['html', 'head', 'body'];

const childrenOf = (node) => (node.content ?? node).childNodes ?? [];

/** HTML, as parse5 reads it. */
export const htmlReader = {
  language: 'html',
  extensions: ['.html', '.htm'],

  /** The whole tree. A run of collapsible whitespace counts as one space, so none may appear or vanish. */
  read: (text) => dataOf(parse(text, { scriptingEnabled: false }), false),

  isTidy: (text) =>
    isRegular(text, writtenElements(parse(text, { scriptingEnabled: false, sourceCodeLocationInfo: true }))),
};

function dataOf(node, isVerbatim) {
  if (node.nodeName === '#comment') return [node.nodeName, withoutIndents(node.data)];
  if (node.nodeName === '#text' && isCode(node.parentNode)) return codeOf(node.value);
  if (node.nodeName === '#text') return isVerbatim ? node.value : node.value.replace(/[ \t\r\n]+/g, ' ');
  const children = childrenOf(node).map((child) => dataOf(child, isVerbatim || VERBATIM.includes(node.nodeName)));
  return [node.nodeName, node.attrs ?? node.mode ?? node.name, children];
}

const withoutIndents = (text) => text.replace(/(?<=\n)[ \t]+/g, '');

function isCode({ nodeName, attrs }) {
  const type = attrs?.find(({ name }) => name === 'type')?.value ?? '';
  return ['script', 'style'].includes(nodeName) && /^$|script|json|css|module|importmap|speculationrules/i.test(type);
}

/** The indentation of code is layout, but its strings are data. */
function codeOf(code) {
  return [withoutIndents(code), code.match(STRINGS_AND_COMMENTS)?.filter((piece) => !piece.startsWith('/'))];
}

/** The elements that have a start tag in the text, without what lies in verbatim ones. */
function writtenElements(node, parent) {
  const { startTag, endTag } = node.sourceCodeLocation ?? {};
  if (!startTag) return childrenOf(node).flatMap((child) => writtenElements(child, parent));
  const element = { start: startTag.startOffset, parent, mayBeLevel: OFTEN_UNINDENTED.includes(node.nodeName) };
  if (VERBATIM.includes(node.nodeName)) return [element];
  element.endTag = endTag?.startOffset;
  return [element, ...childrenOf(node).flatMap((child) => writtenElements(child, element))];
}
