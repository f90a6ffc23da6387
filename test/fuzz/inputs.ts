import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import '../../server/src/kits/all.js';
import { getKits, PLAIN_TEXT_KIT } from '../../server/src/kits/registry.js';
import { parseCases } from '../support/cases.js';
import { withoutMarkers } from '../support/texts.js';

export const ALL_KITS = [...getKits(), PLAIN_TEXT_KIT];

/** Relative to the project's root, where npm runs both the tests and the fuzzer. */
const CASES = 'test/cases';
const MOST_FILES = 2000;
const LARGEST_FILE = 200_000;

/** The documents of the behaviour cases, and the files under `folders`, that are in the kit's language. */
export function inputsFor(kit, folders = []): string[] {
  const owners = ALL_KITS.filter((other) => other.formatter.language === kit.formatter.language);
  const isOwn = (name) => owners.some(({ extensions }) => extensions.some((ending) => name.endsWith(ending)));
  const examples = readdirSync(CASES)
    .filter((name) => name.endsWith('.cases'))
    .flatMap((name) => parseCases(readFileSync(join(CASES, name), 'utf8')));
  const own = examples.filter(({ name }) => isOwn(name));
  // A kit without cases must cope with any text.
  const texts = (own.length > 0 ? own : examples).flatMap(({ input, expected }) => [input, expected]);
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter(isOwn)
      .map((name) => join(folder, name))
      .sort(),
  );
  const files = paths
    .filter((_, i) => i % Math.ceil(paths.length / MOST_FILES) === 0)
    .filter((path) => statSync(path).isFile() && statSync(path).size <= LARGEST_FILE)
    .map((path) => readFileSync(path, 'utf8'));
  return [...new Set([...texts.map(withoutMarkers), ...files])];
}

/** What opens, closes or separates something in one language or another, and what trips up a count of columns. */
export const FRAGMENTS = [
  ...'{}[]()<>,:;"\'\\/*=@.-?!&1a',
  ...['\n', '\n', '\n\n', '\r\n', '\r', ' ', ' ', '    ', '\t', '\f', '\u00a0', '\ufeff', '😀', 'é'],
  ...['//', '/*', '/**', '*/', '"""', '->', '<!--', '-->', '<![CDATA[', ']]>', '</', '/>', '<?', '?>', '{{', '}}'],
];
