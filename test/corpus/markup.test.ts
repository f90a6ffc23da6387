import { expect, test } from 'vitest';
import { htmlReader } from './html-reader.mjs';
import { xmlReader } from './xml-reader.mjs';

test.each([
  [xmlReader, '<a><b/></a>', '<a>\n <b/>\n</a>', true],
  [xmlReader, '<a> </a>', '<a></a>', false],
  [xmlReader, '<a>t<b><c/></b></a>', '<a>t<b> <c/></b></a>', false],
  [xmlReader, '<a xml:space="preserve"><b/></a>', '<a xml:space="preserve"> <b/></a>', false],
  [xmlReader, '<a>\n<b><c/></b></a>', '<a>\n<b> <c/></b></a>', false],
  [xmlReader, '<a>\n</a>', '<a>\n  </a>', true],
  [htmlReader, '<script>\nf(`a`);</script>', '<script>\n  f(`a`);</script>', true],
  [htmlReader, '<script>f(`\na`);</script>', '<script>f(`\n  a`);</script>', false],
  [htmlReader, '<b>a</b> <i>b</i>', '<b>a</b>\n  <i>b</i>', true],
  [htmlReader, '<b>a</b><i>b</i>', '<b>a</b> <i>b</i>', false],
  [htmlReader, '<pre><b>a b</b></pre>', '<pre><b>a  b</b></pre>', false],
])('tells layout from data, %#', (reader, one, other, isSame) => {
  expect(JSON.stringify(reader.read(one)) === JSON.stringify(reader.read(other, one))).toBe(isSame);
});

test.each([
  [xmlReader, '<a>\n  <b>\n    <c/>\n  </b>\n</a>', true],
  [xmlReader, '<a>\n  <b>\n     <c/>\n  </b>\n</a>', false],
  [xmlReader, '<a>\n  <b/>\n </a>', false],
  [htmlReader, '<body>\n<div>\n\t<hr>\n</div>\n</body>', true],
  [htmlReader, '<body>\n<div>\n<hr>\n</div>\n</body>', false],
])('tells tidy from untidy, %#', (reader, text, isTidy) => expect(reader.isTidy(text)).toBe(isTidy));
