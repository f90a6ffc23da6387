import { describe, expect, it } from 'vitest';
import { Flow, TOO_WIDE, Wrap } from '../../server/src/format/reflow/flow.js';
import { indentsAtBreaks, NO_BREAK } from '../../server/src/format/reflow/given-breaks.js';
import { Gap, print } from '../../server/src/format/reflow/printer.js';

/** A flow of words. In a script, `{N` opens a group with an indent of N, `}` closes it, and `_`, `~` and `!` are breaks. */
function flowOf(script: string) {
  const flow = new Flow();
  const words: string[] = [];
  const wraps = { _: Wrap.Together, '~': Wrap.Fill, '!': Wrap.Hard };
  for (const step of script.trim().split(/ +/)) {
    if (step.startsWith('{')) flow.open(+step.slice(1));
    else if (step === '}') flow.close();
    else if (step in wraps) flow.break(wraps[step], true);
    else flow.text(words.push(step) - 1, step === 'lines' ? TOO_WIDE : step.length);
  }
  return { flow, words };
}

function printed(script: string, lineWidth: number) {
  const { flow, words } = flowOf(script);
  const { gaps, widths } = print(flow, { lineWidth, tokenCount: words.length });
  return words.map((word, i) => (gaps[i] === Gap.NewLine ? '\n' : '') + ' '.repeat(widths[i]) + word).join('');
}

describe('the printer', () => {
  it.each([
    ['keeps a group that just fits on its line', '{2 aa _ bb _ cc }', 8, 'aa bb cc'],
    ['takes all breaks of a group that does not', '{2 aa _ bb _ cc }', 7, 'aa\n  bb\n  cc'],
    ['fills lines', '{2 aa ~ bb ~ cc ~ dd }', 7, 'aa bb\n  cc dd'],
    ['breaks the outer group first', '{2 aa _ {2 bb _ cc } }', 7, 'aa\n  bb cc'],
    ['adds up the indents of broken groups', '{2 aa _ {3 bb _ cc } }', 6, 'aa\n  bb\n     cc'],
    ['counts the text after a group up to the next break', '{0 {2 aa _ bb } ); ! cc }', 6, 'aa\n  bb);\ncc'],
    ['breaks every group around a hard break', '{2 a _ {0 b ! c } }', 80, 'a\n  b\n  c'],
    ['breaks a group with a token that spans lines', '{2 a _ lines }', 80, 'a\n  lines'],
    ['starts a line after an item that took several', '{0 {2 aaaa _ bbbb } ~ c }', 8, 'aaaa\n  bbbb\nc'],
    ['lets a word that is too long pass the margin', '{0 aaaaaaaa }', 4, 'aaaaaaaa'],
  ])('%s', (_, script, width, expected) => expect(printed(script, width)).toBe(expected));

  it.each([
    [80, false, 0],
    [3, false, 4],
    [80, true, 4],
    [3, true, 0],
  ])('indents a group by whether a break was taken (width %i, inverted %s)', (lineWidth, inverted, indent) => {
    const flow = new Flow();
    const signal = flow.newSignal();
    flow.open(0);
    flow.text(0, 2);
    flow.break(Wrap.Fill, true, 0, signal);
    flow.text(1, 2);
    flow.break(Wrap.Hard, false);
    flow.open(4, signal, inverted);
    flow.text(2, 1);
    flow.break(Wrap.Hard, false);
    flow.text(3, 1);
    flow.close();
    flow.close();
    expect(print(flow, { lineWidth, tokenCount: 4 }).widths[3]).toBe(indent);
  });

  it('gives the indents for line breaks that are already chosen', () => {
    const { flow } = flowOf('{2 a _ {3 b _ c d } }');
    expect([...indentsAtBreaks(flow, 4, () => true)]).toEqual([NO_BREAK, 2, 5, NO_BREAK]);
  });

  it('needs no stack for groups that are nested 200,000 deep', () => {
    const depth = 200_000;
    const text = printed('{0 a _ '.repeat(depth) + 'z' + ' }'.repeat(depth), 5);
    expect(text).toBe(`${'a\n'.repeat(depth - 2)}a a z`);
  });

  it.each([
    ['nested to the right', (n) => '{1 a _ '.repeat(n) + 'z' + ' }'.repeat(n)],
    ['nested to the left', (n) => '{1 '.repeat(n) + 'a' + ' _ b }'.repeat(n)],
    ['filled', (n) => `{1 ${'a ~ '.repeat(n)} z }`],
    ['without breaks', (n) => `{0 ${'{1 a } '.repeat(n)} _ z }`],
  ])('reads each cell a few times, in groups %s', (_, scriptOf) => {
    const { flow, words } = flowOf(scriptOf(5000));
    let reads = 0;
    flow.cells = new Proxy(flow.cells, {
      get: (cells, key) => (reads++, Reflect.get(cells, key)),
      set: (cells, key, value) => Reflect.set(cells, key, value),
    });
    print(flow, { lineWidth: 20, tokenCount: words.length });
    expect(reads).toBeGreaterThan(words.length);
    expect(reads).toBeLessThan(3 * flow.length);
  });
});
