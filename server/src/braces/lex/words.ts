import type { Scan } from '../../syntax/language.js';

export const EMPTY_HASH = 0x811c9dc5 | 0;
const HASH_PRIME = 0x01000193;
const { imul } = Math;

/** 1 for each ASCII character that can be part of a name. */
export const WORD_PART = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** One step of FNV-1a. */
export function hashWith(hash: number, code: number): number {
  return imul(hash ^ code, HASH_PRIME);
}

/** Reads and hashes a word as far as it is ASCII, as nearly all are to their ends. */
export function readAsciiWord(scan: Scan): void {
  const { text } = scan;
  let at = scan.position;
  let hash = EMPTY_HASH;
  for (const { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 128 || WORD_PART[code] === 0) break;
    hash = imul(hash ^ code, HASH_PRIME);
  }
  scan.position = at;
  scan.value = hash;
}

/** The `value` that a lexer gives to a word. */
export function hashOfName(name: string): number {
  let hash = EMPTY_HASH;
  for (let i = 0; i < name.length; i++) hash = hashWith(hash, name.charCodeAt(i));
  return hash;
}

const SLOT_MASK = 1023;

/** Finds a keyword by its hash and length, so that a lexer makes no string for a word. */
export class WordTable<Kind extends number> {
  private readonly hashes = new Int32Array(SLOT_MASK + 1);
  private readonly lengths = new Uint8Array(SLOT_MASK + 1);
  private readonly kinds = new Uint8Array(SLOT_MASK + 1);

  /** Each row is a kind and its words, separated by spaces. Any other word is an `identifier`. */
  constructor(
    private readonly identifier: Kind,
    rows: readonly (readonly [Kind, string])[],
  ) {
    for (const [kind, words] of rows) for (const word of words.split(' ')) this.add(word, kind);
  }

  kindOf(hash: number, length: number): Kind {
    const { hashes, lengths } = this;
    for (let slot = hash & SLOT_MASK; lengths[slot] !== 0; slot = (slot + 1) & SLOT_MASK) {
      if (hashes[slot] === hash && lengths[slot] === length) return this.kinds[slot] as Kind;
    }
    return this.identifier;
  }

  private add(word: string, kind: Kind): void {
    const hash = hashOfName(word);
    let slot = hash & SLOT_MASK;
    while (this.lengths[slot] !== 0) slot = (slot + 1) & SLOT_MASK;
    this.hashes[slot] = hash;
    this.lengths[slot] = word.length;
    this.kinds[slot] = kind;
  }
}

/** Rows for the words that have a kind of their own, named after them: `If` for `if`. */
export function ownKinds<Kinds>(kinds: Kinds, names: string): [Kinds[keyof Kinds], string][] {
  return names.split(' ').map((name) => [kinds[name as keyof Kinds], name.toLowerCase()]);
}
