import { expect, test } from 'vitest';
import * as built from '../../dist/index.mjs';
import { FileFormatter } from '../../server/src/cli/batch/format-file.js';
import * as source from '../../server/src/index.js';
import { checkText } from '../corpus/compare.mjs';
import { READERS } from '../corpus/readers.mjs';

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const TEXT_BLOCK = 'class A {\n    String s = """\n        a\n          b\n        """;\n}\n';

/** A language, a text, and what a faulty layer replaces in it. */
const DAMAGE = [
  ['front matter in HTML', 'html', '---\na:\n  b: 1\n---\n<p>c</p>\n', '  b', 'b'],
  ['front matter in JSON', 'json', '---\na:\n  b: 1\n---\n{}\n', '  b', 'b'],
  ['an Android string', 'xml', '<resources><string><b>a</b><u>b</u></string></resources>', '><u', '>\n<u'],
  ['a translation', 'xml', '<xliff>\n    <target><g>a</g> <x/></target>\n</xliff>', '> <x', '>  <x'],
  ['pre in XML', 'xml', '<a>\n    <pre>\n<b>a</b></pre>\n</a>', '\n<b', '\n  <b'],
  ['XHTML in a feed', 'xml', `<feed><div ${XHTML}><q>a</q><q>b</q></div></feed>`, '</q><q', '</q> <q'],
  ['SVG text in a page', 'xml', '<a><svg><text><a>1</a><a>2</a></text></svg></a>', '</a><a', '</a> <a'],
  ['a one-line element', 'xml', '<a>\n    <b><c/></b>\n</a>', '><c', '>\n<c'],
  ['a template literal', 'html', '<script>\nf(`\na`);\n</script>', '\na', '\n  a'],
  ['two words in HTML', 'html', '<p><b>a</b> <i>b</i></p>', '> <', '><'],
  ['a Markdown line break', 'java', '/// a  \n/// b\nclass A {\n}\n', 'a  ', 'a'],
  ['the value of a text block', 'java', TEXT_BLOCK, '  b', 'b'],
  ['the closing quotes of a text block', 'java', TEXT_BLOCK, '  """;', '""";'],
  ['a conflict in a comment', 'java', '/*\n<<<<<<< a\n * a\n=======\n * b\n>>>>>>> b\n */\n', '=======', ' ======='],
  ...['java', 'xml', 'html', 'json'].map((id) => [
    `a conflict in ${id}`,
    id,
    '\n<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n',
    '\n<<<',
    '\n <<<',
  ]),
];

/** Runs `action` while the kit's last layer replaces `from` with `to`. It writes to the layout, past every guard. */
async function withDamage({ ExtFormatter }, id, from, to, action) {
  const formatter = ExtFormatter.getFormatter(id);
  formatter.addFormatLayer({
    name: 'damage',
    format(writer) {
      const text = writer.document.getText();
      const start = text.indexOf(from);
      // Only the first run is faulty, so that a second one cannot give the damage away.
      formatter.removeFormatLayer('damage');
      let same = 0;
      while (from[same] === to[same]) same++;
      let sameEnd = 0;
      while (sameEnd < Math.min(from.length, to.length) - same && from.at(-1 - sameEnd) === to.at(-1 - sameEnd)) {
        sameEnd++;
      }
      const edit = {
        start: start + same,
        end: start + from.length - sameEnd,
        text: to.slice(same, to.length - sameEnd),
      };
      writer.needsSecondLook = false;
      writer.scope.guarded = [];
      writer.getEdits = () => [edit];
    },
  });
  try {
    return await action();
  } finally {
    formatter.removeFormatLayer('damage');
  }
}

const check = (id, text) =>
  new FileFormatter({ mode: 'check', plugins: [] }).format({ path: `a.${id}`, bytes: Buffer.from(text) });
const readerOf = (id) => READERS.find(({ language }) => language === id);

test.each(DAMAGE)('the check before writing refuses damage to %s', async (_, id, text, from, to) => {
  expect((await check(id, text)).error).toBeUndefined();
  const outcome = await withDamage(source, id, from, to, () => check(id, text));
  expect(outcome.error).toMatch(/^formatting would change .* at line \d+, so the file is left as it is$/);
});

test.each(DAMAGE)('the corpus check reports damage to %s', async (_, id, text, from, to) => {
  expect(checkText(readerOf(id), text).fault).toBeUndefined();
  expect((await withDamage(built, id, from, to, () => checkText(readerOf(id), text))).fault).toBe('data changed');
});

test('both checks let a text block move as a whole', async () => {
  const [from, to] = ['        a\n          b\n        """', '\ta \n\t  b\n\t"""'];
  expect((await withDamage(source, 'java', from, to, () => check('java', TEXT_BLOCK))).status).toBe('changed');
  const { fault, changes } = await withDamage(built, 'java', from, to, () => checkText(readerOf('java'), TEXT_BLOCK));
  expect(fault).not.toBe('data changed');
  expect(changes).toHaveLength(3);
});
