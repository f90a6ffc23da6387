import { ownKinds, WordTable } from '../lex/words.js';
import { Kind } from './kind.js';

const SHARED_KINDS: [Kind, string][] = [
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

export const WORDS = new WordTable(Kind.Identifier, [...SHARED_KINDS, ...ownKinds(Kind, OWN_KINDS)]);
