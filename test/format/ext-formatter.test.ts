import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EditorDocument, ExtFormatter, FormatSupport } from '../../server/src/index.js';

const java = ExtFormatter.getFormatter('java');
const names = (formatter) => [...formatter.formatLayerIterator()].map(({ name }) => name);

function formatterWith(...layers) {
  const formatter = new ExtFormatter('text');
  for (const layer of layers) formatter.addFormatLayer(layer);
  return formatter;
}

describe('layers', () => {
  const idle = (name) => ({ name, format() {} });

  it('are added, replaced and removed by name, after those of the kit', () => {
    const formatter = new ExtFormatter.Simple('text');
    formatter.addFormatLayer(idle('mine'));
    expect(formatter.replaceFormatLayer('indentation', idle('other'))).toBe(true);
    expect(formatter.removeFormatLayer('whitespace')).toBe(true);
    expect([formatter.replaceFormatLayer('none', idle('x')), formatter.removeFormatLayer('none')]).toEqual([
      false,
      false,
    ]);
    expect(names(formatter)).toEqual(['other', 'mine']);
    expect(() => formatter.addFormatLayer({ name: 'x' })).toThrow(/needs a name and a format method/);
  });

  it('get eight more looks to settle, and change nothing if their lines still drift', () => {
    const editsDriftingTo = (column) => {
      const format = (writer) => {
        writer.needsSecondLook = true;
        new FormatSupport(writer).setIndent(0, Math.min(writer.syntax.tokens.blanks[0] + 1, column));
      };
      return formatterWith({ name: 'drift', format }).getEdits(new EditorDocument('a'));
    };
    expect(editsDriftingTo(8)).toEqual([{ start: 0, end: 0, text: ' '.repeat(8) }]);
    expect(editsDriftingTo(9)).toEqual([]);
  });

  it('start again from the first when one asks', () => {
    const log = [];
    const layer = (name) => ({ name, format: (writer) => writer.setRestartFormat(log.push(name) === 2) });
    formatterWith(layer('a'), layer('b'), layer('c')).reformat(new EditorDocument('x'));
    expect(log.join('')).toBe('ababc');
  });

  it('are stopped when they restart for ever', () => {
    const formatter = formatterWith({ name: 'loop', format: (writer) => writer.setRestartFormat(true) });
    expect(() => formatter.reformat(new EditorDocument('x'))).toThrow(/"loop" still restarts after 1000 passes/);
  });

  it('change nothing when one throws, and the error names it', () => {
    const broken = {
      name: 'broken',
      format(writer) {
        new FormatSupport(writer).setIndent(0, 2);
        throw new Error('no luck');
      },
    };
    const document = new EditorDocument('ab');
    expect(() => formatterWith(broken).reformat(document)).toThrow('The layer "broken" failed: no luck');
    expect(() => formatterWith(broken).indentNewLine(document, 1)).toThrow(/"broken"/);
    expect(document.getText()).toBe('ab');
  });

  it('may be whole formatters, for the same syntax only', () => {
    const outer = new ExtFormatter('json');
    outer.addFormatLayer(ExtFormatter.getFormatter('json'));
    expect(outer.getEdits(new EditorDocument('[1,2]'))).toEqual([{ start: 3, end: 3, text: ' ' }]);
    expect(() => formatterWith(java).getEdits(new EditorDocument('a'))).toThrow(/java formatter cannot read/);
  });

  it("read the formatter's overrides, which only a call's own settings outrank", () => {
    const seen = [];
    const formatter = formatterWith({
      name: 'reader',
      format(writer) {
        const support = new FormatSupport(writer);
        seen.push([
          support.getShiftWidth(),
          support.getSettingInteger('acme.width', 1),
          support.getSettingBoolean('acme.on', true),
        ]);
      },
    });
    formatter.setSettingValue('indentSize', 3);
    formatter.setSettingValue('acme.width', 7);
    formatter.getEdits(new EditorDocument(), { options: { indentSize: 2 } });
    formatter.getEdits(new EditorDocument(), { settings: { indentSize: 2 } });
    expect(seen).toEqual([
      [3, 7, true],
      [2, 7, true],
    ]);
    expect(() => formatter.setSettingValue('indentSise', 3)).toThrow(/no setting named "indentSise"/);
  });
});

it('reformats after a hot character only if nothing stands before it, unless told otherwise', () => {
  const formatter = Object.assign(new ExtFormatter('text'), { hotCharacters: ['}'] });
  const document = new EditorDocument('  }\na}');
  expect(formatter.getReformatBlock(document, 3, '}')).toEqual({ start: 2, end: 3 });
  expect([formatter.getReformatBlock(document, 5, 'a'), formatter.getReformatBlock(document, 6, '}')]).toEqual([
    null,
    null,
  ]);
  formatter.reindentWithTextBefore = true;
  expect(formatter.getReformatBlock(document, 6, '}')).toEqual({ start: 5, end: 6 });
});

describe('operations on a document', () => {
  it('reformat returns the new length of the range', () => {
    const document = new EditorDocument('class A {\nint a=1;\nint b=2;\n}');
    expect(java.reformat(document, 10, 18)).toBe(14);
    expect(java.reformat(document, 25, 33, true)).toBe(12);
    expect(document.getText()).toBe('class A {\n    int a = 1;\n    int b=2;\n}');
  });

  it('indentLine indents one line, even a blank one, and follows the character', () => {
    const document = new EditorDocument('class A {\nint a=1;\n\n  }');
    expect(java.indentLine(document, 14)).toBe(18);
    expect(java.indentLine(document, 23)).toBe(27);
    expect(document.getText()).toBe('class A {\n    int a=1;\n    \n  }');
  });

  it('indentLine adds nothing but blanks', () => {
    const document = new EditorDocument('/// Doc\n\n/**\n\n */');
    java.indentLine(document, 13);
    java.indentLine(document, 8);
    expect(document.getText()).toBe('/// Doc\n\n/**\n \n */');
  });

  it.each([
    ['class A {‸\n}', 'class A {\n    ‸\n}'],
    ['class A {‸ int a;\r\n}', 'class A {\r\n    ‸int a;\r\n}'],
    ['/**\n * One‸\n */', '/**\n * One\n * ‸\n */'],
  ])('indentNewLine in %j says where the caret belongs', (before, after) => {
    const document = new EditorDocument(before.replace('‸', ''));
    document.insert(java.indentNewLine(document, before.indexOf('‸')), '‸');
    expect(document.getText()).toBe(after);
  });
});

describe('the simple formatter', () => {
  const simple = ExtFormatter.getFormatter('plaintext');

  it.each([
    ['\t a‸', '\t a\n\t ‸'],
    ['  a\r\n\r\n‸', '  a\r\n\r\n\r\n  ‸'],
    ['  a‸     b', '  a\n  ‸b'],
    ['a‸  b', 'a\n‸b'],
    ['‸', '\n‸'],
  ])('copies the indent on Enter in %j', (before, after) => {
    const document = new EditorDocument(before.replace('‸', ''));
    document.insert(simple.indentNewLine(document, before.indexOf('‸')), '‸');
    expect(document.getText()).toBe(after);
  });

  it('trims only when asked, and passes written text through', () => {
    const document = new EditorDocument('  a  \nb');
    expect(simple.getEdits(document)).toEqual([]);
    expect(simple.getEdits(document, { options: { trimTrailingWhitespace: true } })).toEqual([
      { start: 3, end: 5, text: '' },
    ]);
    const written = [];
    simple.createWriter(document, 0, (text) => written.push(text)).write(' x ');
    expect([written, simple.isSimple(), java.isSimple()]).toEqual([[' x '], true, false]);
  });
});

describe('createWriter', () => {
  const around = 'class A {\n}\n';

  function written(chunks, text = around, offset = 10) {
    let result = '';
    const writer = java.createWriter(new EditorDocument(text), offset, { write: (part) => (result += part) });
    for (const chunk of chunks) writer.write(chunk);
    writer.close();
    return result;
  }

  it('passes each line on once it is whole, even to a sink that edits the document', () => {
    const document = new EditorDocument(around);
    const caret = document.createMark(10);
    const writer = java.createWriter(document, 10, (text) => document.insert(caret.offset, text));
    writer.write('void f(){\nint a');
    expect(document.getText()).toBe('class A {\n    void f() {\n}\n');
    writer.write('=1;\n}\n');
    expect(document.getText()).toBe('class A {\n    void f() {\n        int a = 1;\n    }\n}\n');
    writer.close();
    expect(() => writer.write('x')).toThrow(/closed/);
  });

  it("follows the document's habits, and keeps layout that no setting overrules", () => {
    const text = `class A {\n${'  int a;\n'.repeat(6)}}\n`;
    const method = '  void f() {\n    switch (a) {\n    case 1:\n    case 2:\n    }\n  }\n';
    const reformatted = new EditorDocument(text.slice(0, 10) + method + text.slice(10));
    java.reformat(reformatted, 10, 10 + method.length);
    expect(written(['int b;\n'], text)).toBe('  int b;\n');
    expect(text.slice(0, 10) + written([method], text) + text.slice(10)).toBe(reformatted.getText());
  });

  it('adds to the indentation that is already there', () => {
    expect(written(['int a=1;'], 'class A {\n  \n}', 12)).toBe('  int a = 1;');
  });

  it('keeps a space that a flush has cut off from the next word', () => {
    let result = '';
    const writer = java.createWriter(new EditorDocument(around), 10, (part) => (result += part));
    writer.write('int ');
    writer.flush();
    writer.write('a;\n');
    expect(result).toBe('    int a;\n');
  });

  it('gives one result for any chunking, and spares text blocks and generated sections', () => {
    const kept = '"""\r\nx=1;  \r\n""";\r\nint  g;//GEN-BEGIN:g\r\nint  h;//GEN-END:g\r\n';
    const text = `/**\r\n* Doc\r\n*/\r\nString s=${kept}int b=2;\r\n`;
    const expected = `    /**\r\n     * Doc\r\n     */\r\n    String s = ${kept}    int b = 2;\r\n`;
    const isSame = (cuts) => {
      const edges = [0, ...cuts.toSorted((a, b) => a - b), text.length];
      expect(written(edges.slice(1).map((end, i) => text.slice(edges[i], end)))).toBe(expected);
    };
    isSame([...text].map((_, i) => i));
    fc.assert(fc.property(fc.array(fc.nat(text.length)), isSame), { seed: 3, numRuns: 30 });
  });
});
