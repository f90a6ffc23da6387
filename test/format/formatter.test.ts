import { describe, expect, it, onTestFinished } from 'vitest';
import { EditorDocument, EditorManager, ExtFormatter, format, Formatter } from '../../server/src/index.js';
import { kitForLanguage } from '../../server/src/kits/registry.js';

/** The text after `operate` has had a document and the offset of `‸`. */
function after(marked, operate) {
  const document = new EditorDocument(marked.replace('‸', ''));
  operate(document, marked.indexOf('‸'));
  return document.getText();
}

function withTabs(tabSize, shiftWidth) {
  const formatter = new Formatter('text');
  formatter.setExpandTabs(false);
  formatter.setTabSize(tabSize);
  formatter.setShiftWidth(shiftWidth);
  return formatter;
}

describe('the registry', () => {
  it('is what the kit holds, by id and by alias', () => {
    const original = Formatter.getFormatter('json');
    onTestFinished(() => Formatter.setFormatter('json', original));
    expect(original).toBe(kitForLanguage('json').formatter);
    const simple = new ExtFormatter.Simple('json');
    Formatter.setFormatter('json', simple);
    expect(kitForLanguage('json').formatter).toBe(simple);
    expect(ExtFormatter.getFormatter('jsonc')).toBe(simple);
    expect(format('[1,2]', { language: 'json' })).toBe('[1,2]');
  });

  it('refuses a formatter that the kit could not work with', () => {
    expect(() => Formatter.setFormatter('json', new Formatter('json'))).toThrow(/needs an ExtFormatter/);
    expect(() => Formatter.setFormatter('json', Formatter.getFormatter('xml'))).toThrow(/its own language/);
    expect(() => Formatter.setFormatter('json', {})).toThrow(/must be a Formatter/);
  });

  it('keeps a formatter for an id that names no kit', () => {
    expect(Formatter.getFormatter('cobol')).toBe(Formatter.getFormatter('cobol'));
    expect(() => ExtFormatter.getFormatter('cobol')).toThrow(/no kit for the language "cobol"/);
    const formatter = new Formatter('cobol');
    Formatter.setFormatter('cobol', formatter);
    expect(Formatter.getFormatter('cobol')).toBe(formatter);
    expect(formatter.getKitClass()).toBe('cobol');
  });
});

describe('widths', () => {
  it('have defaults, and the shift width falls back on the spaces per tab', () => {
    const formatter = new Formatter('text');
    const widths = () => [formatter.getTabSize(), formatter.getShiftWidth(), formatter.getSpacesPerTab()];
    expect([...widths(), formatter.expandTabs()]).toEqual([8, 4, 4, true]);
    formatter.setSpacesPerTab(2);
    expect(widths()).toEqual([8, 2, 2]);
    formatter.setShiftWidth(3);
    expect(widths()).toEqual([8, 3, 2]);
    expect(() => formatter.setTabSize(0)).toThrow(/tabWidth cannot be 0/);
  });

  it("follow the editor's and the document's settings until they are set", () => {
    const heard = [];
    const formatter = Object.assign(new Formatter('widths'), { settingsChange: ({ name }) => heard.push(name) });
    Formatter.setFormatter('widths', formatter);
    const document = new EditorDocument();
    EditorManager.setBlockIndent(2, 'widths');
    EditorManager.setTabSize(2, 'another');
    EditorManager.setDocumentSettings(document, [{ origin: 'project', values: { indentSize: 3 } }]);
    expect([formatter.getShiftWidth(), formatter.getShiftWidth(document), heard]).toEqual([2, 3, ['indentSize']]);
    formatter.setShiftWidth(5);
    expect(formatter.getShiftWidth(document)).toBe(5);
    formatter.setShiftWidth(undefined);
    expect(formatter.getShiftWidth(document)).toBe(3);
  });

  it('make the indent string', () => {
    expect(new Formatter('text').getIndentString(10)).toBe(' '.repeat(10));
    expect(withTabs(8, 4).getIndentString(new EditorDocument(), 10)).toBe('\t  ');
    expect(() => withTabs(8, 4).getIndentString(-1)).toThrow(/out of range/);
  });
});

describe('line operations', () => {
  const formatter = new Formatter('text');

  it.each([
    [formatter, 'ab‸c', 'ab  c'],
    [formatter, 'abcd‸', 'abcd    '],
    [formatter, '\t‸a', `${' '.repeat(12)}a`],
    [withTabs(8, 4), 'a‸b', 'a   b'],
    [withTabs(8, 4), 'a    ‸b', 'a\tb'],
    [withTabs(8, 4), '\t‸b', '\t    b'],
  ])('insertTabString reaches the next stop (%#)', (tabbing, before, expected) => {
    expect(after(before, (document, caret) => tabbing.insertTabString(document, caret))).toBe(expected);
  });

  it.each([
    [' a‸', true, '     a'],
    ['      a‸', false, '  a'],
    ['  a‸', false, 'a'],
    ['  ‸      ', true, '      '],
  ])('shiftLine shifts %j without rounding', (before, right, expected) => {
    expect(after(before, (document, caret) => formatter.shiftLine(document, caret, right))).toBe(expected);
  });

  it('changeRowIndent rewrites the whole indent', () => {
    expect(after('a\n   b‸', (document, at) => withTabs(4, 4).changeRowIndent(document, at, 9))).toBe('a\n\t\t b');
  });

  it('changeBlockIndent empties blank lines and leaves out a line that the range only reaches', () => {
    const shift = (count) =>
      after(' a\r\n  \r\n      b\r\n‸ c', (doc, end) => formatter.changeBlockIndent(doc, 1, end, count));
    expect(shift(2)).toBe('         a\r\n\r\n              b\r\n c');
    expect(shift(-1)).toBe('a\r\n\r\n  b\r\n c');
  });

  it('copy the indent above where there are no layers', () => {
    const document = new EditorDocument('\t a\r\n\r\nb  c');
    expect(formatter.indentLine(document, 7)).toBe(9);
    expect(formatter.indentNewLine(document, 10)).toBe(14);
    expect(formatter.reformat(document, 1, 5)).toBe(4);
    expect(document.getText()).toBe('\t a\r\n\r\n\t b\r\n\t c');
  });

  it('change nothing where a line is guarded', () => {
    const json = Formatter.getFormatter('json');
    const text = '[\n1, //GEN-LINE:x\n2]';
    const document = new EditorDocument(text);
    expect(json.changeBlockIndent(document, 0, text.length, 1)).toBe(false);
    expect(json.shiftLine(document, 2, true)).toBe(false);
    expect(json.changeRowIndent(document, 3, 2)).toBe(false);
    expect(json.insertTabString(document, 2)).toBe(false);
    expect([json.indentLine(document, 3), json.indentNewLine(document, 3)]).toEqual([3, 3]);
    expect(document.getText()).toBe(text);
    expect(json.shiftLine(document, text.length, true)).toBe(true);
  });

  it('refuse bad input', () => {
    const document = new EditorDocument('abc');
    expect(() => formatter.changeBlockIndent(document, 2, 1, 1)).toThrow(/reversed/);
    expect(() => formatter.changeBlockIndent(document, 0, 1, 0.5)).toThrow(/not a whole number/);
    expect(() => formatter.changeRowIndent(document, 0, -1)).toThrow(/out of range/);
    for (const name of ['insertTabString', 'shiftLine', 'indentLine', 'indentNewLine', 'reformat', 'createWriter']) {
      expect(() => formatter[name](document, 4)).toThrow(/Offset 4 is out of range/);
    }
    expect(document.getText()).toBe('abc');
  });
});
