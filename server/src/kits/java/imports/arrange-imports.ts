import type { Grouped, ImportHabits } from './import-groups.js';
import { compareNames } from './import-list.js';

/** The imports of one family in one group. */
type Unit = Grouped[];

/** Sorts imports into groups: those that they have, but for what the neighbours clearly do otherwise. */
export function arrangeImports(imports: readonly Grouped[], habits: ImportHabits): Grouped[][] {
  const units = [...groupBy(withStraysAtHome(imports), ({ group }) => group).values()].flatMap(sortedUnits);
  for (let i = 1; i < units.length; i++) {
    // The neighbours may say nothing of two units, so a unit passes those on its way to one that it must precede.
    let place = i;
    for (let j = i - 1; j >= 0 && habits.putsBefore(units[j][0], units[i][0]) !== true; j--) {
      if (habits.putsBefore(units[i][0], units[j][0])) place = j;
    }
    units.splice(place, 0, ...units.splice(i, 1));
  }
  const groups: Grouped[][] = [];
  units.forEach((unit, i) => {
    const previous = units[i - 1]?.[0];
    if (!previous || (habits.separates(previous, unit[0]) ?? previous.group !== unit[0].group)) groups.push([]);
    groups[groups.length - 1].push(...unit);
  });
  return groups.map((group) =>
    [...groupBy(group, ({ family }) => family).values()].flatMap((unit) => unit.sort(compareNames)),
  );
}

/** An import that is out of order after one of another family joins the group that has the most of its own. */
function withStraysAtHome(imports: readonly Grouped[]): Grouped[] {
  const homes = new Map<string, Unit[]>();
  for (const [family, members] of groupBy(imports, (entry) => entry.family)) {
    const units = [...groupBy(members, ({ group }) => group).values()];
    homes.set(
      family,
      units.sort((a, b) => b.length - a.length),
    );
  }
  let previous: Grouped | undefined;
  const placed = imports.map((entry) => {
    const isOutOfOrder =
      previous?.group === entry.group &&
      previous.family !== entry.family &&
      (previous.kind !== entry.kind || compareNames(previous, entry) > 0);
    const home = isOutOfOrder ? homes.get(entry.family)?.find((unit) => unit[0].group !== entry.group) : undefined;
    if (home) return { ...entry, group: home[0].group };
    return (previous = entry);
  });
  return placed.sort((a, b) => a.group - b.group);
}

/** In the order of their names. Static and module imports stay on the side where they are. */
function sortedUnits(group: readonly Grouped[]): Unit[] {
  const units = [...groupBy(group, ({ family }) => family).values()];
  // IntelliJ's default has a group of `javax` and then `java`.
  if (units.length === 2 && units[0][0].family === 'javax' && units[1][0].family === 'java') return units;
  const kinds = [...new Set(group.map(({ kind }) => kind))];
  return units.sort(([a], [b]) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || compareNames(a, b));
}

function groupBy<Key>(imports: readonly Grouped[], keyOf: (entry: Grouped) => Key): Map<Key, Grouped[]> {
  const groups = new Map<Key, Grouped[]>();
  for (const entry of imports) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return groups;
}
