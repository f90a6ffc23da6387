import type { Import, ImportList } from './import-list.js';

/** So many files, and such a share of those that show it, must agree before the neighbours overrule the file. */
const MIN_WITNESSES = 2;
const MIN_SHARE = 0.8;
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

/** An import, with the number of its group: the imports between two blank lines. */
export interface Grouped extends Import {
  readonly group: number;
  /** `static`, `java` or such as `org.junit`. Groups are made of whole families. */
  readonly family: string;
  /** Such as `org`, or `own` for the family of the file's package. It serves where a family is unknown. */
  readonly clan: string;
}

export function groupsOf(text: string, { imports, packageName }: ImportList): Grouped[] {
  let group = 0;
  return imports.map((entry, i) => {
    if (i > 0 && BLANK_LINE.test(text.slice(imports[i - 1].remarkEnd, entry.start))) group++;
    const family = entry.kind === 'plain' ? familyOf(entry.name) : entry.kind;
    const isOwn = family.includes('.') && family === familyOf(packageName);
    return { ...entry, group, family, clan: isOwn ? 'own' : family.split('.')[0] };
  });
}

function familyOf(name: string): string {
  return name.split('.', /^javax?\./.test(name) ? 1 : 2).join('.');
}

/** Where the imports of one family or clan stand in a file. */
interface Place {
  readonly first: number;
  last: number;
  readonly groups: Set<number>;
}

/** What the files near a document agree on about two imports. An answer is undefined where they do not. */
export class ImportHabits {
  private readonly families: Map<string, Place>[];
  private readonly clans: Map<string, Place>[];

  constructor(files: readonly (readonly Grouped[])[]) {
    this.families = files.map((imports) => placesOf(imports, 'family'));
    this.clans = files.map((imports) => placesOf(imports, 'clan'));
  }

  putsBefore(one: Grouped, other: Grouped): boolean | undefined {
    return this.ask(one, other, (a, b) => (a.last < b.first ? true : b.last < a.first ? false : undefined));
  }

  separates(one: Grouped, other: Grouped): boolean | undefined {
    return this.ask(one, other, (a, b) => {
      if (a === b) return a.first === a.last ? undefined : a.groups.size > 1 ? NO_RULE : false;
      return ![...a.groups].some((group) => b.groups.has(group));
    });
  }

  private ask(one: Grouped, other: Grouped, read: (a: Place, b: Place) => Answer): boolean | undefined {
    const answersOf = (files: Map<string, Place>[], level: 'family' | 'clan'): Answer[] =>
      files.flatMap((places) => {
        const [a, b] = [places.get(one[level]), places.get(other[level])];
        return (a && b && read(a, b)) ?? [];
      });
    let answers = answersOf(this.families, 'family');
    if (answers.length < MIN_WITNESSES) answers = answersOf(this.clans, 'clan');
    const needed = Math.max(MIN_WITNESSES, MIN_SHARE * answers.length);
    return [true, false].find((verdict) => answers.filter((answer) => answer === verdict).length >= needed);
  }
}

/** A file that divides a family does not show where another file should, but speaks against joining it. */
const NO_RULE = 'no rule';
type Answer = boolean | typeof NO_RULE | undefined;

function placesOf(imports: readonly Grouped[], level: 'family' | 'clan'): Map<string, Place> {
  const places = new Map<string, Place>();
  imports.forEach((entry, index) => {
    const place = places.get(entry[level]) ?? { first: index, last: index, groups: new Set<number>() };
    place.last = index;
    place.groups.add(entry.group);
    places.set(entry[level], place);
  });
  return places;
}
