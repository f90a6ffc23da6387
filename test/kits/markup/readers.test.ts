import { describe, expect, test } from 'vitest';
import { DocumentColours } from '../../../server/src/kits/document-colours.js';
import '../../../server/src/kits/all.js';
import { chooseKit } from '../../../server/src/kits/registry.js';
import { syntaxOf } from '../../support/syntax.js';
import { format, KITS } from './support.js';

const { xml, html } = KITS;

function coloursOf(kit, text) {
  const colours = new DocumentColours(syntaxOf(kit, text).document, kit);
  colours.refresh();
  const highlights = [...colours.bag.getHighlights(0, text.length)];
  return highlights.map(({ start, end, attributes }) => `${text.slice(start, end)} ${String(attributes.type)}`);
}

const problemsOf = (kit, text) =>
  kit.problems(syntaxOf(kit, text)).map(({ start, end, message }) => [text.slice(start, end), message]);

test('colours names, values, references and what is not an element', () => {
  expect(coloursOf(xml, '<?p?><!DOCTYPE a><x:a b="1">c &amp; <![CDATA[d]]><!--e--></x:a>')).toEqual([
    ...['<?p?> macro', '<!DOCTYPE a> keyword', 'x namespace', 'a type', 'b property', '"1" string', '&amp; variable'],
    ...['<![CDATA[d]]> string', '<!--e--> comment', 'x namespace', 'a type'],
  ]);
  expect(coloursOf(html, '{{ a }}<script>"<b>&lt;"</script>')).toEqual(['{{ a }} macro', 'script type', 'script type']);
});

test('folds what spans lines', () => {
  const text = '<ul>\n<li>a\nb\n<li>c</li>\n<!--\n-->\n</ul>';
  const folds = html.folds(syntaxOf(html, text)).map(({ start, end, ...rest }) => [text.slice(start, end), rest]);
  expect(folds).toEqual([
    [text, { keepsLastLine: true }],
    ['<li>a\nb', { keepsLastLine: false }],
    ['<!--\n-->', { kind: 'comment' }],
  ]);
});

test('outlines the elements', () => {
  const outline = ({ name, detail, children }) => [name, detail, ...children.map(outline)];
  const symbols = xml.symbols(syntaxOf(xml, '<r><bean class="C" id="b"><v>1</v></bean><p>a<b/>c</p><open></r>'));
  expect(symbols.map(outline)).toEqual([
    ['r', undefined, ['bean', 'b', ['v', '1']], ['p', undefined, ['b', undefined]], ['open', undefined]],
  ]);
});

test('finds the matching tag from either end', () => {
  const startsAt = (offset) => xml.occurrences(syntaxOf(xml, '<a><a/>text</a>'), offset).map(({ start }) => start);
  expect([1, 2, 4, 9, 13].map(startsAt)).toEqual([[1, 13], [1, 13], [4], [], [1, 13]]);
});

describe('problems', () => {
  test.each([
    ['<!-- a', '<!--', 'This comment has no closing "-->".'],
    ['<![CDATA[ a', '<![CDATA[', 'This CDATA section has no closing "]]>".'],
    ['<?p a', '<?', 'This processing instruction has no closing "?>".'],
    ['<!DOCTYPE a\n<a/>', '<!', 'This declaration has no closing ">".'],
    ['<a b="1>\n</a>', '"', 'This attribute value has no closing quote.'],
    ['<a\n</a>', '<a', 'This tag has no closing ">".'],
    ['<a><b></a>', '<b', 'The element "b" has no end tag.'],
    ['<a></b></a>', '</b', 'The end tag of "b" has no start tag.'],
  ])('in XML: %j', (text, place, message) => expect(problemsOf(xml, text)).toEqual([[place, message]]));

  test('in HTML, tags need not match', () => {
    expect(problemsOf(html, '<div></span><!--> {{ <p>')).toEqual([]);
    expect(problemsOf(html, '<div><!-- a')).toEqual([['<!--', 'This comment has no closing "-->".']]);
  });
});

test.each([
  [xml, `<?xml version="1.0" encoding='Shift_JIS'?>`, 'Shift_JIS'],
  [xml, '<?xml version="1.0"?><a encoding="latin1"/>', undefined],
  [html, '<!-- <meta charset=koi8-r> --><META CHARSET=latin1>', 'latin1'],
  [html, '<meta http-equiv="Content-Type" content="text/html; charset=windows-1252">', 'windows-1252'],
  [html, '<meta charset="utf-16">', 'utf-8'],
])('reads the declared encoding, %#', (kit, head, encoding) => expect(kit.declaredEncoding(head)).toBe(encoding));

test('is chosen by file name or language id', () => {
  const chosen = [
    chooseKit('nxml', 'a'),
    chooseKit('html', 'a.XHTML'),
    chooseKit('mhtml', 'a'),
    chooseKit('', 'a.htm'),
  ];
  expect(chosen.map(({ id }) => id)).toEqual(['xml', 'xml', 'html', 'html']);
});

test('settings name the unindented elements and the indent of new rows', () => {
  const options = { unindentedElements: 'x:r, s', continuationIndent: 8 };
  expect(format(xml, '<x:r><a b="1"\nc="2"><d/></a></x:r>', { options })).toBe(
    '<x:r>\n<a b="1"\n        c="2">\n    <d/>\n</a>\n</x:r>',
  );
});

test('a single indented line is enough to learn from', () => {
  expect(format(xml, '<r>\n  <a>\n<b/>\n</a>\n</r>')).toBe('<r>\n  <a>\n    <b/>\n  </a>\n</r>');
});
