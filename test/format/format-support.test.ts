import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EditorDocument, ExtFormatter, FormatSupport } from '../../server/src/index.js';
import { applyEdits } from '../../server/src/text/edit.js';

/** The Java text after one layer, and perhaps the kit's own, have run on it or on its range between `«` and `»`. */
function afterLayer(marked, work, { thenJava = false, settings = {} } = {}) {
  const text = marked.replace(/[«»]/g, '');
  const ranges = marked.includes('«') ? [{ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }] : undefined;
  const formatter = new ExtFormatter('java');
  formatter.addFormatLayer({ name: 'test', format: (writer) => work(new FormatSupport(writer)) });
  if (thenJava) formatter.addFormatLayer(ExtFormatter.getFormatter('java'));
  return applyEdits(text, formatter.getEdits(new EditorDocument(text), { ranges, settings }));
}

function tokensOf(support) {
  const tokens = [];
  for (let token = support.findFirstToken(); token; token = token.getNext()) tokens.push(token);
  return tokens;
}

const find = (support, image) => tokensOf(support).find((token) => token.image === image);
const at = (support, offset, bias?) => support.writer.chain.getPositionAt(offset, bias);
const offsetOf = (position) => position && (position.token ? position.token.getOffset() + position.offset : 'end');

describe('the chain', () => {
  it('has named tokens with whitespace between them, linked both ways', () => {
    afterLayer('a =1;\n', (support) => {
      const tokens = tokensOf(support);
      expect(tokens.map((token) => `${token.getTokenID()} ${token.getImage()}`)).toEqual([
        'Identifier a',
        'Whitespace  ',
        'Assign =',
        'Number 1',
        'Semicolon ;',
        'Whitespace \n',
      ]);
      expect(tokens.map((token) => token.getPrevious())).toEqual([null, ...tokens.slice(0, -1)]);
      expect(support.getPreviousToken(null)).toBe(tokens[5]);
      expect([
        support.isAfter(tokens[2], tokens[1]),
        support.isAfter(tokens[1], tokens[1]),
        support.isAfter(null, tokens[5]),
      ]).toEqual([true, false, true]);
      expect(support.tokenEquals(tokens[0], 'Identifier', 'java', 'a')).toBe(true);
      expect([support.tokenEquals(tokens[0], null, null, 'b'), support.tokenEquals(tokens[0], 'Number')]).toEqual([
        false,
        false,
      ]);
    });
  });

  it.each([
    ['json', '[1]', 'OpenBracket'],
    ['jsonl', '[1]', 'OpenBracket'],
    ['xml', '<a/>', 'StartTag'],
    ['plaintext', 'a b', 'Line'],
  ])('names the tokens of %s too', (kit, text, tokenID) => {
    const formatter = new ExtFormatter(kit);
    let first;
    formatter.addFormatLayer({ name: 'spy', format: (writer) => (first = writer.getFormatStartPosition().token) });
    formatter.getEdits(new EditorDocument(text));
    expect([first.tokenID, first.getTokenContextPath()]).toEqual([tokenID, kit]);
  });

  it('is not made for layers that do not ask for it', () => {
    const formatter = new ExtFormatter('java');
    let writer;
    formatter.addFormatLayer(ExtFormatter.getFormatter('java'));
    formatter.addFormatLayer({ name: 'spy', format: (given) => (writer = given) });
    formatter.getEdits(new EditorDocument('class A{int a;}'));
    expect(writer).toHaveProperty('madeChain', undefined);
  });

  it('prints itself from a little before the range', () => {
    afterLayer('a;b;\n«c»', (support) => {
      expect(support.chainToString(find(support, 'c'), 2)).toBe(
        '  Semicolon ";"\n  Whitespace "\\n"\n> Identifier "c"',
      );
    });
  });

  it('is empty for an empty document, and can be added to', () => {
    const work = (support) => {
      expect([support.getLastToken(), support.getLastPosition()]).toEqual([null, null]);
      support.insertString(support.getFormatStartPosition(), 'a');
    };
    expect(afterLayer('', work)).toBe('a');
  });
});

describe('positions', () => {
  it('step through every character, a CRLF at once', () => {
    afterLayer('ab\r\n c', (support) => {
      const [forth, back] = [[], []];
      for (let p = support.getFormatStartPosition(); p; p = support.getNextPosition(p)) forth.push(offsetOf(p));
      for (let p = support.getLastPosition(); p; p = support.getPreviousPosition(p)) back.push(offsetOf(p));
      expect([forth, back]).toEqual([
        [0, 1, 2, 4, 5, 'end'],
        [5, 4, 2, 1, 0],
      ]);
      expect(support.getNextPosition(find(support, 'ab'), 0, 'backward').getBias()).toBe('backward');
      expect([0, 1].map((offset) => support.isChainStartPosition(at(support, offset)))).toEqual([true, false]);
    });
  });

  it('follow insertions by their bias, and splits and removals', () => {
    afterLayer('a;\n«bcde f»', (support) => {
      const [forward, backward, inner] = [
        support.getFormatStartPosition(),
        support.getTextStartPosition(),
        at(support, 6),
      ];
      const name = find(support, 'bcde');
      const inserted = support.insertToken(name, 'Identifier', null, 'x');
      expect([forward.getToken() === name, backward.getToken() === inserted]).toEqual([true, true]);
      const tail = support.splitEnd(name, 2, 'Tail');
      expect([inner.token === tail, inner.getOffset(), name.image]).toEqual([true, 1, 'bc']);
      const head = support.splitStart(name, 1, 'Head');
      expect([forward.token === head, name.image]).toEqual([true, 'c']);
      support.removeToken(tail);
      expect([inner.token.image, inner.offset, support.findNonEmptyToken(tail, true) === name]).toEqual([' ', 0, true]);
    });
  });
});

it('finds lines, whitespace and columns', () => {
  afterLayer('a;  \r\n\t b\t\r\n  \n\nc', (support) => {
    const found = (method, ...offsets) => offsets.map((offset) => offsetOf(support[method](at(support, offset))));
    const told = (method, ...offsets) => offsets.map((offset) => support[method](at(support, offset)));
    expect(found('findLineStart', 1, 4, 8, 15, 17)).toEqual([0, 0, 6, 15, 16]);
    expect(found('findLineEnd', 0, 4, 6, 16)).toEqual([4, 4, 10, 'end']);
    expect(found('findLineFirstNonWhitespace', 3, 10, 12)).toEqual([0, 8, null]);
    expect(found('findLineEndWhitespace', 0, 6, 13, 15, 16)).toEqual([2, 9, 12, null, null]);
    expect(found('findPreviousEOL', 4, 6, 10)).toEqual([null, 4, 4]);
    expect(found('findNextEOL', 0, 4, 15)).toEqual([4, 10, null]);
    expect(told('isLineEmpty', 12, 15)).toEqual([false, true]);
    expect(told('isLineWhite', 6, 12, 15)).toEqual([false, true, true]);
    expect(told('isWhitespace', 1, 2, 4, 17)).toEqual([false, true, true, false]);
    expect(told('getVisualColumnOffset', 6, 8, 10)).toEqual([0, 9, 16]);
    expect([...told('getLineIndent', 10, 12), support.getLineIndent(at(support, 12), true)]).toEqual([9, 2, 0]);

    const ink = (from, limit, ...flags) =>
      offsetOf(support.findNonWhitespace(at(support, from), limit && at(support, limit), ...flags));
    expect([ink(2, null), ink(2, null, true), ink(2, 8), ink(2, 9), ink(8, null)]).toEqual([8, 4, null, 8, 8]);
    expect([
      ink(8, null, false, true),
      ink(8, null, true, true),
      ink(8, 1, false, true),
      ink(8, 2, false, true),
    ]).toEqual([1, 4, 1, null]);
  });
});

describe('changes', () => {
  it('insert, replace and remove tokens and text', () => {
    const work = (support) => {
      support.insertSpaces(find(support, '='), 2);
      support.replaceToken(find(support, 'b'), 'Identifier', null, 'bee');
      support.insertString(find(support, 'bee'), 3, 'f');
      support.removeTokenChain(find(support, '+'), find(support, 'c'));
      support.remove(find(support, 'dd'), 1, 2);
      support.insertToken(null, 'LineComment', null, '\n// end');
    };
    expect(afterLayer('a=b+c;\r\ndd ();', work)).toBe('a  =beef;\r\nd();\r\n// end');
  });

  it('reindent lines of code and comments, but not of a text block', () => {
    const work = (support) => {
      for (let line = support.getFormatStartPosition(); line;) {
        const end = support.findLineEnd(support.changeLineIndent(line, 4));
        line = support.getNextPosition(end);
      }
    };
    const settings = { useTabs: true, tabWidth: 4 };
    expect(afterLayer('a;\n    /*\n x\n*/ """\n b""";', work, { settings })).toBe('\ta;\n\t/*\n\tx\n\t*/ """\n b""";');
  });

  it('are refused outside the range and on guarded lines', () => {
    const work = (support) => {
      const [a, b, c, d] = [...'abcd'].map((image) => find(support, image));
      for (const can of ['canInsertToken', 'canRemoveToken', 'canReplaceToken']) {
        expect([a, b, c, d].map((token) => support[can](token))).toEqual([false, true, false, false]);
      }
      expect([
        support.insertSpaces(a, 1),
        support.replaceToken(c, 'X', null, 'x'),
        support.splitEnd(c, 1, 'X'),
      ]).toEqual([null, null, null]);
      expect([support.removeTokenChain(b, c), support.remove(b, 0, 4), support.canInsertToken(null)]).toEqual([
        false,
        false,
        false,
      ]);
      for (const token of [a, b, c, d]) support.changeLineIndent(support.getPosition(token, 0), 2);
    };
    expect(afterLayer('a;\n« b;\nc; //GEN-LINE:c»\nd;', work)).toBe('a;\n  b;\nc; //GEN-LINE:c\nd;');
  });

  it('pass the gatekeeper, which does not let two tokens fuse', () => {
    const work = (support) =>
      tokensOf(support)
        .filter(({ tokenID }) => tokenID === 'Whitespace')
        .forEach((token) => support.removeToken(token));
    expect(afterLayer('int a = - -b; // c\nf();', work)).toBe('int a=- -b;// c\nf();');
  });

  it('refuse bad input', () => {
    let foreign;
    afterLayer('a', (support) => (foreign = support.getLastToken()));
    afterLayer('ab c', (support) => {
      const token = support.findFirstToken();
      expect(() => support.removeToken(foreign)).toThrow(/not of this writer's chain/);
      expect(() => support.getPosition(token, 3)).toThrow(/out of range/);
      expect(() => support.remove(token, 1, 4)).toThrow(/out of range/);
      expect(() => support.removeTokenChain(support.getLastToken(), token)).toThrow(/reversed/);
      support.getWhitespaceTokenID = () => null;
      expect(() => support.insertSpaces(token, 1)).toThrow(/no token id for whitespace/);
    });
  });
});

describe('the two halves', () => {
  it("see each other's changes", () => {
    const work = (support) => {
      const b = find(support, 'b');
      const gap = b.getPrevious();
      support.setIndent(b.index, 3);
      support.setImage(b.index, 'bb');
      expect([gap.image, b.image]).toEqual(['\n   ', 'bb']);
      support.insertString(gap, 0, '\n');
      support.insertSpaces(b, 2);
      expect([support.breaksBefore(b.index), support.indentOf(b.index)]).toEqual([2, 5]);
    };
    expect(afterLayer('a;\nb;', work)).toBe('a;\n\n     bb;');
  });

  it("keep a plug-in's text through the layers that follow", () => {
    const work = (support) => {
      support.insertToken(find(support, 'void'), 'Final', null, 'final ');
      support.insertToken(find(support, ';').getNext(), 'LineComment', null, ' // why  ');
      support.insertToken(find(support, '1'), 'BlockComment', null, '/* n */');
      support.insertString(find(support, '/*\n* a\n*/'), 6, 'dded');
    };
    const text = 'class A {\n/*\n* a\n*/\nvoid f() {\ng(1); \n\n\n}\n}';
    expect(afterLayer(text, work, { thenJava: true, settings: { maxBlankLines: 0 } }).replace(/ +$/gm, '')).toBe(
      'class A {\n    /*\n     * added\n     */\n    final void f() {\n        g(/* n */1); // why\n\n\n    }\n}',
    );
  });

  it('agree with a plain string, positions included, under any changes', () => {
    const step = fc.tuple(
      fc.constantFrom('token', 'string', 'remove', 'split', 'index'),
      fc.nat(),
      fc.constantFrom('x', ' ', '\n', 'y z'),
    );
    const agrees = (steps) =>
      afterLayer('a = f(1,\n  2); // c\n\n', (support) => {
        const text = () =>
          tokensOf(support)
            .map(({ image }) => image)
            .join('');
        const place = ({ token, offset }) => {
          const all = tokensOf(support);
          return all
            .slice(0, token ? all.indexOf(token) : undefined)
            .reduce((sum, { image }) => sum + image.length, offset);
        };
        const mark = at(support, 6, 'backward');
        for (const [kind, pick, inserted] of steps) {
          const [before, marked, tokens] = [text(), place(mark), tokensOf(support)];
          const token = tokens[pick % tokens.length];
          const offset = kind === 'token' ? 0 : pick % token.image.length;
          const start = place({ token, offset });
          if (kind === 'index') {
            support.setIndent(token.index, pick % 5);
            expect(text().replaceAll(' ', '')).toBe(before.replaceAll(' ', ''));
            continue;
          }
          if (kind === 'token') support.insertToken(token, 'New', null, inserted);
          if (kind === 'string') support.insertString(token, offset, inserted);
          if (kind === 'remove') support.remove(token, offset, 1);
          if (kind === 'split') support[pick % 2 ? 'splitStart' : 'splitEnd'](token, offset, 'Part');
          const [removed, added] = kind === 'remove' ? [1, ''] : [0, kind === 'split' ? '' : inserted];
          expect(text()).toBe(before.slice(0, start) + added + before.slice(start + removed));
          if (start !== marked) expect(place(mark)).toBe(start < marked ? marked + added.length - removed : marked);
        }
        let byIndex = '';
        for (let i = 0; i <= support.last; i++) byIndex += support.gapTextBefore(i) + support.imageOf(i);
        expect(byIndex).toBe(text());
      });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 12 }), (steps) => void agrees(steps)),
      { seed: 3, numRuns: 300 },
    );
  });
});
