import { defaultSettings, type SettingName, type Settings } from './schema.js';

/**
 * Keys of another formatter that no setting stands for. Where one asks for something that Plumbline would not write,
 * the constructs that it governs are left as typed.
 */
export interface UnmodelledKeys {
  /** A star stands for any text. */
  readonly names: readonly string[];
  readonly constructs: readonly string[];
  /** For the manual: "is not `true`". */
  readonly condition: string;
  /** The value that the keys' owner assumes where one is missing, if that matters. */
  readonly absent?: string;
  readonly kit?: string;
  /** `text` is in lower case. `given` holds what the modelled keys of the same source have set. */
  differs(text: string, given: Readonly<Partial<Settings>>): boolean;
}

type Condition = Pick<UnmodelledKeys, 'condition' | 'differs' | 'absent'>;

/** `names` and `constructs` are separated by blanks. */
export function unmodelled(names: string, condition: Condition, ...constructs: string[]): UnmodelledKeys {
  return { names: names.split(' '), constructs, ...condition };
}

export function isNot(ours: string): Condition {
  return { condition: `is not \`${ours}\``, differs: (text) => text !== ours };
}

export function is(theirs: string): Condition {
  return { condition: `is \`${theirs}\``, differs: (text) => text === theirs };
}

/**
 * For a key whose construct shares `setting` with another key's. With `absent`, a missing key counts too, so that the
 * other key does not reach this one's construct.
 */
export function unlike(setting: SettingName, meaning: (text: string) => unknown, absent?: string): Condition {
  return {
    condition: `${absent ? `(by default \`${absent}\`) ` : ''}differs from \`${setting}\``,
    absent,
    differs: (text, given) =>
      setting in given
        ? meaning(text) !== given[setting]
        : text !== absent && meaning(text) !== defaultSettings()[setting],
  };
}

/** For a key that asks for a number of blank lines. */
export function exceeds(limit: SettingName): Condition {
  return {
    condition: `exceeds \`${limit}\``,
    differs: (text, given) => +text > ((given[limit] as number | null | undefined) ?? Infinity),
  };
}

/** The constructs to leave as typed, given the text of each key of one source. */
export function constructsLeftBy(
  table: readonly UnmodelledKeys[],
  texts: ReadonlyMap<string, string>,
  given: Readonly<Partial<Settings>>,
): string[] {
  const textsOf = (name: string, absent: string | undefined): (string | undefined)[] => {
    if (!name.includes('*')) return [texts.get(name) ?? absent];
    const pattern = new RegExp(`^${name.replaceAll('*', '.*')}$`);
    return [...texts].filter(([key]) => pattern.test(key)).map(([, text]) => text);
  };
  const applies = ({ names, absent, ...row }: UnmodelledKeys): boolean =>
    names
      .flatMap((name) => textsOf(name, absent))
      .some((text) => text !== undefined && row.differs(text.trim().toLowerCase(), given));
  return [...new Set(table.filter(applies).flatMap(({ constructs }) => constructs))];
}
