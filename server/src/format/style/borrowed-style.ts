import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import { INDENT, isContinuationIndent } from './indentation.js';
import { USUAL_TAB_WIDTH, type LearnedStyle, type StyleContext } from './learner.js';
import type { Reading } from './style-reader.js';

const INDENTATION: readonly string[] = [INDENT, 'useTabs', 'tabWidth'];

/** The topics on which formatting has something to decide, and the file gives no answer. */
export function openTopics({ votes, style }: Reading): string[] {
  const open = [...votes.topics].filter(([topic, { abstentions, total }]) => {
    const isAnswered = (style as Record<string, unknown>)[topic] !== undefined;
    return !isAnswered && (abstentions > 0 || (topic === INDENT && total > 0));
  });
  return open.map(([topic]) => topic);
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
  const { tentative: theirTentative = [], ...theirValues } = theirs;
  const scale = indentSize / (theirs.indentSize ?? indentSize);
  const values: Record<string, unknown> = {};
  const tentative: SettingName[] = [];
  for (const name of Object.keys(theirValues) as SettingName[]) {
    const theirValue = theirs[name];
    if (theirValue === undefined || INDENTATION.includes(name)) continue;
    const value = isContinuationIndent(name) ? Math.round((theirValue as number) * scale) : theirValue;
    const samples = votes.find(name);
    const dissenters = samples ? samples.total - samples.countOf(value) : 0;
    if (own[name] !== undefined && (dissenters > 0 || !own.tentative?.includes(name))) continue;
    // A file that indents all its continuations by four does so for `throws` too, unless that is a special case.
    const broader = SCHEMA[name].follows as SettingName | undefined;
    if (broader && own[broader] !== undefined && theirs[broader] === theirValue) continue;
    // One line's width may be chance, but any other choice in most of the file's few samples is the author's.
    const isContradicted = typeof value !== 'number' && dissenters > 0 && dissenters * 2 >= (samples?.total ?? 0);
    if (isContradicted && value !== SCHEMA[name].default) continue;
    values[name] = value;
    if (dissenters > 0 || theirTentative.includes(name)) tentative.push(name);
  }
  return { ...values, tentative };
}
