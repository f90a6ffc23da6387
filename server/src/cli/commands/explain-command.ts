import { SETTING_NAMES } from '../../settings/schema.js';
import { print, printableLine } from '../output/output.js';
import { withTextFile, type Source } from '../files/source.js';
import { whySkipped } from '../files/why-skipped.js';

/** `plumbline explain`. */
export async function explain(path: string, encoding: string | undefined): Promise<void> {
  const rows = await withTextFile(path, encoding, (source) => [...skipRows(path, source), ...explanation(source)]);
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length)) + 2;
  const lines = rows.map(([name, value, origin]) => name.padEnd(widthOf(0)) + value.padEnd(widthOf(1)) + origin);
  await print(lines.map((line) => `${printableLine(line)}\n`).join(''));
}

function skipRows(path: string, source: Source): string[][] {
  const reason = whySkipped(path, source);
  return reason ? [['skipped', 'unless named', reason]] : [];
}

/** Rows of a name, its value and where that came from. */
function explanation({ kit, readings }: Source): string[][] {
  const { values, sources } = kit.formatter.resolveSettings(readings[0].document);
  return [
    ['language', kit.id, 'the file name'],
    ['encoding', readings.map(({ charset }) => charset.name).join(' or '), readings[0].origin],
    ...SETTING_NAMES.map((name) => [name, String(values[name] ?? 'unset'), sources.get(name)?.origin ?? 'default']),
  ];
}
