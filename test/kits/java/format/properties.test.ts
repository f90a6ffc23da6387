import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { format } from '../../../../server/src/index.js';
import { JAVA_KIT } from '../../../../server/src/kits/java/java-kit.js';
import { isTrivia } from '../../../../server/src/kits/java/kind.js';
import { Syntax } from '../../../../server/src/syntax/syntax.js';
import { applyEdits } from '../../../../server/src/text/edit.js';
import { EditorDocument } from '../../../../server/src/text/editor-document.js';

const { formatter } = JAVA_KIT;
const TIDY = readFileSync(new URL('../fixtures/Tidy.java', import.meta.url), 'utf8');
const SEEDED = { seed: 25, numRuns: 60 };
const formatJava = (text, settings = {}) => format(text, { language: 'java', settings });

/** The text with other indentation, and other spaces wherever a token has some before it. */
function scrambled(text, widths) {
  const syntax = Syntax.of(new EditorDocument(text), formatter.language);
  syntax.parseTo();
  const { start, blanks, kind, count } = syntax.tokens;
  const gaps = Array.from({ length: count - 1 }, (_, token) => token).filter(
    (token) => syntax.tokens.startsLine(token) || (blanks[token] > 0 && !isTrivia(kind[token])),
  );
  const edits = gaps.map((token, i) => ({
    start: start[token] - blanks[token],
    end: start[token],
    text: ' '.repeat(widths[i % widths.length]),
  }));
  return applyEdits(text, edits);
}

const widths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 7, maxLength: 40 });
const cut = fc.nat(TIDY.length);

describe('a file with all of Java 25', () => {
  it('gets no edits when it is tidy', () => {
    expect(formatter.getEdits(new EditorDocument(TIDY))).toEqual([]);
  });

  it('comes back from any scrambling of its whitespace', () => {
    const settings = { alignment: 'strict', learnStyle: false };
    fc.assert(
      fc.property(widths, (chosen) => {
        expect(formatJava(scrambled(TIDY, chosen), settings)).toBe(TIDY);
      }),
      SEEDED,
    );
  });

  it.each(['\r\n', '\r'])('is formatted alike with the line end %j', (eol) => {
    const untidy = TIDY.replace(/^ +/gm, '').replace('{ return 40; }', '{tick();return 40;}');
    expect(formatJava(untidy.replaceAll('\n', eol))).toBe(formatJava(untidy).replaceAll('\n', eol));
  });

  it.each([{}, { lineWidth: 50, useTabs: true, blockBraces: 'nextLine' }])(
    'keeps its text and holds still when a part is missing, with %j',
    (settings) => {
      fc.assert(
        fc.property(widths, cut, fc.nat(300), (chosen, from, length) => {
          const whole = scrambled(TIDY, chosen);
          const text = whole.slice(0, from) + whole.slice(from + length);
          const once = formatJava(text, settings);
          expect(once.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
          expect(formatJava(once, settings)).toBe(once);
        }),
        SEEDED,
      );
    },
  );

  it('gets an edit for each changed gap and no more', () => {
    const text = TIDY.replace('int count = 0', 'int count=0').replace('    @Override', '  @Override');
    const equals = text.indexOf('count=') + 'count'.length;
    const lineStart = text.indexOf('  @Override');
    expect(formatter.getEdits(new EditorDocument(text))).toEqual([
      { start: equals, end: equals, text: ' ' },
      { start: equals + 1, end: equals + 1, text: ' ' },
      { start: lineStart, end: lineStart, text: '  ' },
    ]);
  });
});

it('follows a habit that the file takes up while it is open', () => {
  const document = new EditorDocument('class A {\n    int n = (int) a;\n}\n');
  const typeCast = () => {
    const line = '    int m=(int)b;';
    const start = document.length - '}\n'.length;
    document.insert(start, `${line}\n`);
    document.applyEdits(formatter.getTypingEdits(document, { text: ';', caret: start + line.length }));
    return document.slice(start, document.length - '\n}\n'.length);
  };
  expect(typeCast()).toBe('    int m = (int) b;');
  document.insert('class A {\n'.length, '    int k = (int)c;\n'.repeat(9));
  expect(typeCast()).toBe('    int m = (int)b;');
});
