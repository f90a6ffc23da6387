import { EditorManager } from '../../settings/editor-manager.js';
import { SETTING_NAMES } from '../../settings/schema.js';
import { print, printableLine } from '../output/output.js';
import { withTextFile, type Source } from '../files/source.js';
import { whySkipped } from '../files/why-skipped.js';

/** A longer value, such as a list, does not push the other rows' origins aside. */
const WIDEST_COLUMN = 40;

/** `plumbline explain`. */
export async function explain(path: string, encoding: string | undefined): Promise<void> {
  const rows = await withTextFile(path, encoding, (source) => [...skipRows(path, source), ...explanation(source)]);
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column].length).filter((width) => width <= WIDEST_COLUMN)) + 2;
  const lines = rows.map(([name, value, origin]) => name.padEnd(widthOf(0)) + `${value}  `.padEnd(widthOf(1)) + origin);
  await print(lines.map((line) => `${printableLine(line)}\n`).join(''));
}

function skipRows(path: string, source: Source): string[][] {
  const reason = whySkipped(path, source);
  return reason ? [['skipped', 'unless named', reason]] : [];
}

/** Rows of a name, its value and where that came from. */
function explanation({ kit, readings }: Source): string[][] {
  const { values, sources } = kit.formatter.resolveSettings(readings[0].document);
  const layers = EditorManager.getSettingsLayers(kit.id, readings[0].document);
  return [
    ['language', kit.id, 'the file name'],
    ['encoding', readings.map(({ charset }) => charset.name).join(' or '), readings[0].origin],
    ...layers.flatMap(({ note, origin }) => (note ? [['formatter', 'by the build', `${origin}: ${note}`]] : [])),
    ...SETTING_NAMES.map((name) => [name, String(values[name] ?? 'unset'), sources.get(name)?.origin ?? 'default']),
  ];
}
