import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { format } from '../../../../server/src/index.js';
import { tempFolder } from '../../../support/temp-folder.js';

const blanks = fc.constantFrom('', ' ', '  ', '    ', '\t', '\t\t', ' \t', '            ');
const words = fc.constantFrom(
  '',
  'goat',
  'goat  ',
  'a \\',
  '\\s',
  '\\"""',
  '\\t',
  '\\u0020b',
  '\f',
  '\u2003c',
  '\\u000ad',
);
const line = fc.tuple(blanks, words).map((parts) => parts.join(''));
const block = fc
  .tuple(blanks, blanks, fc.array(line, { maxLength: 4 }), blanks, fc.constantFrom('', 'end'))
  .map(([indent, margin, lines, last, end]) => {
    const text = [...lines, last + end].map((text) => margin + text).join('\n');
    return `${indent}show("""\n${text}""");`;
  });

const classOf = (name, blocks) => `class ${name} {\nstatic void run() {\n${blocks.join('\n')}\n}
static void show(String text) { Main.show(text); }\n}\n`;

const MAIN = `public class Main {
  static void show(String text) { System.out.print(java.util.Arrays.toString(text.chars().toArray())); }
  public static void main(String[] all) { Typed.run(); System.out.println(); Spaces.run(); System.out.println(); Tabs.run(); }
}
`;

// .ci/run installs a JDK. The product needs none, so the other tests run without one.
const hasJdk = spawnSync('javac', ['-version']).status === 0;

it.skipIf(!hasJdk)(
  'text blocks that move have the same values for javac',
  () => {
    const blocks = fc.sample(block, { seed: 16, numRuns: 300 });
    const spaces = format(classOf('Spaces', blocks), { language: 'java', settings: { indentSize: 3, useTabs: false } });
    const tabs = format(classOf('Tabs', blocks).replaceAll('\n', '\r\n'), {
      language: 'java',
      settings: { useTabs: true },
    });
    const contentOf = (text) =>
      text
        .replaceAll('\r', '')
        .split(/\s*show\(/)
        .slice(1, 1 + blocks.length);
    const typed = contentOf(classOf('Typed', blocks));
    for (const text of [spaces, tabs]) {
      expect(contentOf(text).filter((each, i) => each !== typed[i]).length).toBeGreaterThan(100);
    }

    const { path } = tempFolder({ 'Main.java': MAIN + classOf('Typed', blocks) + spaces + tabs });
    const output = execFileSync('java', ['-Dfile.encoding=UTF-8', path('Main.java')], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const [before, ...after] = output.split('\n').map((values) => values.split(']'));
    expect(before).toHaveLength(blocks.length + 1);
    expect(after).toEqual([before, before]);
  },
  120_000,
);
