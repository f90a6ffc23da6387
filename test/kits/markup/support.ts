import fc from 'fast-check';
import { HTML_KIT, XML_KIT } from '../../../server/src/kits/markup/kit.js';
import { applyEdits } from '../../../server/src/text/edit.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';

export const KITS = { xml: XML_KIT, html: HTML_KIT };

export const format = (kit, text, request = {}) =>
  applyEdits(text, kit.formatter.getEdits(new EditorDocument(text), request));

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const gap = oneOf('', '', ' ', '\n', '\n', '\n  ', '\n    ', ' \n\t', '\n\n      ');
const separator = oneOf(' ', ' ', '   ', '\t', '\n', '\n   ', '\n\t\t');

function attributes(...choices) {
  const attribute = (text) => sequence(separator, oneOf(text, text.replace('=', ' = ')));
  return fc.subarray(choices, { maxLength: 3 }).chain((chosen) => sequence(...chosen.map(attribute), gap));
}

function tree(names, attributeList, leaf) {
  const { element } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 4 }, leaf, tie('element'), tie('element')),
    element: fc
      .tuple(oneOf(...names), attributeList, joined(sequence(gap, tie('node')), 4), gap, oneOf('', '', ' '))
      .map(([name, inside, children, last, space]) =>
        ['<', name, inside, '>', children, last, '</', name, space, '>'].join(''),
      ),
  }));
  return element;
}

/** Well-formed XML, and HTML as authors write it, both with untidy whitespace. */
export const DOCUMENTS = {
  xml: sequence(
    oneOf('', '<?xml version="1.0"?>', '<!DOCTYPE a [\n <!ENTITY e "]>">\n<!-- \' -->]>\n'),
    tree(
      ['a', 'b', 'x:c'],
      fc.oneof(
        { weight: 9, arbitrary: attributes('id="1  > 2"', "n='x\n  y'", 'w="8"') },
        { weight: 1, arbitrary: oneOf(' xml:space="preserve"') },
      ),
      fc.oneof(
        { weight: 6, arbitrary: oneOf('<e/>', '<e  k="v"  />', '<!-- c -->', '<!-- c\n d -->', '<?p  q?>') },
        { weight: 1, arbitrary: oneOf('salt  &amp;\n stone', '<![CDATA[ <a>\n ]]>') },
      ),
    ),
    gap,
  ),
  html: sequence(
    oneOf('', '<!DOCTYPE html>\n'),
    tree(
      ['html', 'body', 'div', 'div', 'P', 'b', 'span', 'x-y', 'ul', 'li', 'table', 'td', 'pre'],
      attributes('id="1  > 2"', 'src=a/b.png', 'hidden', "n='x\n  y'"),
      oneOf(
        ...['<br>', '<img  src=a />', '<li>', '<p>', '<tr>', 'salt\n stone', '1 < 2', '<!-- c\n d -->'],
        ...['{{ a  }}', '{% if a %}', '<% x %>', '<textarea>\n <b  >\n</textarea>', '<style>\n a{}\n </style>'],
        '<script>\n<!-- <script>\n</script>\n <b  > -->\n</script>',
      ),
    ),
    oneOf('', '\n'),
  ),
};

/** Pieces that open or close something, for breaking a document. */
export const FRAGMENTS = oneOf(
  ...['<', '>', '</', '/>', '=', '"', "'", '\n', ' ', 'x', '<a>', '</a>', '<b ', '<li>', '<td>', '</div>', '<br>'],
  ...['<!--', '-->', '<![CDATA[', ']]>', '<?', '?>', '<!DOCTYPE ', '[', '<script>', '</script>', '<pre>', '</pre>'],
  ...['{{', '}}', '{%', '%}', '<%', '%>', '${', '}', '@if {', ''],
);

/** An edit, whose place is taken modulo the length of the text. */
export const EDITS = fc.record({ at: fc.nat(5000), removed: oneOf(0, 0, 1, 3, 20), text: FRAGMENTS });

export function placed({ at, removed, text }, length) {
  const start = at % (length + 1);
  return { start, end: Math.min(length, start + removed), text };
}
