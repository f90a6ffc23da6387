import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import { INDENT, isContinuationIndent } from './indentation.js';
import { partsOf, USUAL_TAB_WIDTH, type LearnedStyle, type StyleContext } from './learner.js';
import type { Reading } from './style-reader.js';

const INDENTATION: readonly string[] = [INDENT, 'useTabs', 'tabWidth'];

/** The topics on which formatting has something to decide, and the file gives no answer. */
export function openTopics({ votes, style }: Reading): string[] {
  const open: string[] = [];
  votes.topics.forEach(({ abstentions, total }, topic) => {
    const comesUp = abstentions > 0 || (topic === INDENT && total > 0);
    if (comesUp && style[topic as SettingName] === undefined) open.push(topic);
  });
  return open;
}

/** The neighbours' indent and tabs, unless the file shows its own. */
export function borrowIndentation(own: LearnedStyle, theirs: LearnedStyle, context: StyleContext): Partial<Settings> {
  const { indentSize, useTabs, tabWidth = USUAL_TAB_WIDTH } = theirs;
  if (own.indentSize !== undefined || indentSize === undefined || (own.useTabs ?? useTabs) !== useTabs) return {};
  if (!useTabs) return { indentSize, useTabs };
  const width = context.tabWidth ?? context.usualTabWidth;
  return indentSize === tabWidth ? { indentSize: width, useTabs, tabWidth: width } : { indentSize, useTabs, tabWidth };
}

/** The neighbours' other habits, where the file leaves the matter open, for a file with levels of `indentSize`. */
export function borrowHabits({ votes, style: own }: Reading, theirs: LearnedStyle, indentSize: number): LearnedStyle {
  const { values: theirValues, tentative: theirTentative } = partsOf(theirs);
  const scale = indentSize / (theirs.indentSize ?? indentSize);
  const scaled = (name: SettingName, value: unknown): unknown =>
    isContinuationIndent(name) && value !== undefined ? Math.round((value as number) * scale) : value;
  const isShown = (name: SettingName): boolean => own[name] !== undefined && !!votes.find(name)?.total;
  const wrapsAlike = (Object.keys(own) as SettingName[])
    .filter((name) => isContinuationIndent(name) && isShown(name))
    .every((name) => own[name] === (scaled(name, theirs[name] ?? theirs[broaderThan(name)]) ?? own[name]));
  const values: Record<string, unknown> = {};
  const tentative: SettingName[] = [];
  for (const name of Object.keys(theirValues) as SettingName[]) {
    const theirValue = theirs[name];
    if (theirValue === undefined || INDENTATION.includes(name)) continue;
    const value = scaled(name, theirValue);
    const samples = votes.find(name);
    const dissenters = samples ? samples.total - samples.countOf(value) : 0;
    if (own[name] !== undefined && (dissenters > 0 || !own.tentative?.includes(name))) continue;
    // A file that goes its own way in one kind of continuation or parenthesis is likely to do so in the others.
    const broader = broaderThan(name);
    const mayDiffer = !(wrapsAlike && isContinuationIndent(name));
    if (mayDiffer && own[broader] !== undefined && !isShown(name) && theirs[broader] === theirValue) continue;
    // If half of the file's own few samples go against the neighbours, say `if(` for their `if (`, it is the author's
    // choice. That does not hold for widths, where one line may differ by chance.
    const isContradicted = typeof value !== 'number' && dissenters > 0 && dissenters * 2 >= (samples?.total ?? 0);
    if (isContradicted && value !== SCHEMA[name].default) continue;
    values[name] = value;
    if (dissenters > 0 || theirTentative.includes(name)) tentative.push(name);
  }
  return { ...values, tentative };
}

/** The setting that `name` follows, or else itself. */
function broaderThan(name: SettingName): SettingName {
  return (SCHEMA[name].follows as SettingName | undefined) ?? name;
}
