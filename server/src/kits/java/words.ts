import { Kind } from './kind.js';

const WORDS: [Kind, string][] = [
  [Kind.Access, 'public protected private'],
  [Kind.OtherModifier, 'native transient volatile strictfp'],
  [Kind.Primitive, 'boolean byte char short int long float double void'],
  [Kind.Constant, 'true false null'],
  [Kind.Reserved, 'const goto'],
  [Kind.ModuleWord, 'requires transitive exports opens uses provides to with'],
];

/** The words that have a kind of their own, named after them. */
const OWN_KINDS =
  'Var Yield Record Sealed Permits When Module Open Static Abstract Final Synchronized Default Assert Break Case ' +
  'Catch Class Continue Do Else Enum Extends Finally For If Implements Import Instanceof Interface New Package ' +
  'Return Super Switch This Throw Throws Try While';

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a. */
export function hashWith(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** The `value` that the lexer gives to a word. */
export function hashOfName(name: string): number {
  let hash = EMPTY_HASH;
  for (let i = 0; i < name.length; i++) hash = hashWith(hash, name.charCodeAt(i));
  return hash;
}

const SLOT_MASK = 1023;
const slotHashes = new Int32Array(SLOT_MASK + 1);
const slotLengths = new Uint8Array(SLOT_MASK + 1);
const slotKinds = new Uint8Array(SLOT_MASK + 1);

function addWord(word: string, kind: Kind): void {
  const hash = hashOfName(word);
  let slot = hash & SLOT_MASK;
  while (slotLengths[slot] !== 0) slot = (slot + 1) & SLOT_MASK;
  slotHashes[slot] = hash;
  slotLengths[slot] = word.length;
  slotKinds[slot] = kind;
}

for (const [kind, words] of WORDS) for (const word of words.split(' ')) addWord(word, kind);
for (const name of OWN_KINDS.split(' ')) addWord(name.toLowerCase(), Kind[name as keyof typeof Kind]);

export function kindOfWord(hash: number, length: number): Kind {
  for (let slot = hash & SLOT_MASK; slotLengths[slot] !== 0; slot = (slot + 1) & SLOT_MASK) {
    if (slotHashes[slot] === hash && slotLengths[slot] === length) return slotKinds[slot];
  }
  return Kind.Identifier;
}
