import { ImportHabits, type Grouped } from './import-groups.js';
import { compareNames } from './import-list.js';

const PLATFORM = /^java(?:x|fx)?$/;
const NO_HABITS = new ImportHabits([]);
const MAX_ROUNDS = 5;

/**
 * Sorts imports within their groups. Groups that the file has are neither joined nor reordered. The neighbours divide
 * only a group that is out of order, or the only one.
 */
export function arrangeImports(imports: readonly Grouped[], habits: ImportHabits): Grouped[][] {
  let groups = arrangeOnce(imports, habits);
  // Sorting can show that an import is in the wrong group, which the next run would put right.
  for (let round = 1; round < MAX_ROUNDS; round++) {
    const arranged = groups.flatMap((entries, group) => entries.map((entry) => ({ ...entry, group })));
    if (isInOrder(arranged)) break;
    groups = arrangeOnce(arranged, NO_HABITS);
  }
  return groups;
}

/** For neighbours that may change. Imports that are in order without them stay, so the result holds whatever they do. */
export function arrangeForGood(imports: readonly Grouped[], habits: ImportHabits): Grouped[][] {
  return arrangeImports(imports, isInOrder(imports) ? NO_HABITS : habits);
}

function isInOrder(imports: readonly Grouped[]): boolean {
  return arrangeOnce(imports, NO_HABITS)
    .flat()
    .every((entry, i) => entry === imports[i]);
}

function arrangeOnce(imports: readonly Grouped[], habits: ImportHabits): Grouped[][] {
  const own = [...groupBy(withStraysAtHome(imports), ({ group }) => group).values()];
  const groups: Grouped[][] = [];
  const splitOff: Grouped[][] = [];
  for (const group of own) {
    const isTidy = own.length > 1 && sorted(group, habits).every((entry, i) => entry === group[i]);
    const [largest, ...others] = isTidy ? [group] : divided(group, habits);
    groups.push(largest);
    splitOff.push(...others);
  }
  for (const part of splitOff) {
    const home = groups.find((group) => habits.separates(group[0], part[0]) === false);
    const next = groups.findIndex((group) => habits.putsBefore(part[0], group[0]));
    if (home) home.push(...part);
    else groups.splice(next < 0 ? groups.length : next, 0, part);
  }
  return groups.map((group) => sorted(group, habits));
}

/** The parts that the neighbours would keep apart, the largest first. */
function divided(group: readonly Grouped[], habits: ImportHabits): Grouped[][] {
  const parts: Grouped[][] = [];
  for (const family of groupBy(group, (entry) => entry.family).values()) {
    const verdicts = parts.map((part) => habits.separates(part[0], family[0]));
    const place = verdicts.includes(false) ? verdicts.indexOf(false) : verdicts.indexOf(undefined);
    if (place < 0) parts.push(family);
    else parts[place].push(...family);
  }
  return parts.sort((a, b) => b.length - a.length);
}

/** An import that has been added to the wrong group joins the one that has the most of its family. */
function withStraysAtHome(imports: readonly Grouped[]): Grouped[] {
  const unitsByFamily = new Map<string, Grouped[][]>();
  for (const [family, members] of groupBy(imports, (entry) => entry.family)) {
    const units = [...groupBy(members, ({ group }) => group).values()];
    unitsByFamily.set(
      family,
      units.sort((a, b) => b.length - a.length),
    );
  }
  const mixedGroups = new Set(imports.filter((entry) => !isPlatform(entry)).map(({ group }) => group));
  let previous: Grouped | undefined;
  const placed = imports.map((entry) => {
    const isOutOfOrder =
      previous?.group === entry.group &&
      previous.family !== entry.family &&
      (previous.kind !== entry.kind || compareNames(previous, entry) > 0);
    const isAmongOthers = isPlatform(entry) && mixedGroups.has(entry.group);
    const home = unitsByFamily
      .get(entry.family)
      ?.find(([{ group }]) => group !== entry.group && (isAmongOthers ? !mixedGroups.has(group) : isOutOfOrder));
    return home ? { ...entry, group: home[0].group } : (previous = entry);
  });
  return placed.sort((a, b) => a.group - b.group);
}

/** In the order of their names. Static and module imports stay on the side where they are. */
function sorted(group: readonly Grouped[], habits: ImportHabits): Grouped[] {
  const kinds = [...new Set(group.map(({ kind }) => kind))];
  const byName = group.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || compareNames(a, b));
  if (!group.every(isPlatform)) return byName;
  // IntelliJ's default has a group of `javax` and then `java`.
  const clans = [...groupBy(group, platformOf).values()];
  const isMeant =
    group.filter((entry, i) => i === 0 || platformOf(group[i - 1]) !== platformOf(entry)).length === clans.length;
  const [first, last] = [clans[0][0], clans[clans.length - 1][0]];
  if (!(habits.putsBefore(first, last) ?? isMeant)) return byName;
  return clans.flatMap((clan) => clan.sort(compareNames));
}

function platformOf({ name }: Grouped): string {
  return name.split('.', 1)[0];
}

function isPlatform(entry: Grouped): boolean {
  return entry.kind === 'plain' && PLATFORM.test(platformOf(entry));
}

function groupBy<Key>(imports: readonly Grouped[], keyOf: (entry: Grouped) => Key): Map<Key, Grouped[]> {
  const groups = new Map<Key, Grouped[]>();
  for (const entry of imports) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return groups;
}
