// A list setting is a string such as "enum, record". Each source adds to it, and `null` empties it.

const NOTHING: ReadonlySet<string> = new Set();
const MOST_REMEMBERED = 64;

/** Every request asks for the same few lists. */
const remembered = new Map<string, ReadonlySet<string>>();

export function itemsOf(list: string | null | undefined): ReadonlySet<string> {
  if (!list) return NOTHING;
  let items = remembered.get(list);
  if (!items) {
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(list, (items = new Set(list.split(/[\s,]+/).filter(Boolean))));
  }
  return items;
}

export function joinLists(first: string | null | undefined, second: string): string {
  return first ? [...new Set([...itemsOf(first), ...itemsOf(second)])].join(', ') : second;
}
