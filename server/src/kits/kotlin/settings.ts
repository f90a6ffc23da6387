import { continuation } from '../../braces/settings.js';
import { flag, list, optionalCount } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

const LONG_INDENTS = ['arguments', 'parameters', 'chains', 'assignments', 'supertypes', 'conditions', 'elvis'] as const;

export type LongIndent = (typeof LONG_INDENTS)[number];

/** What Kotlin adds to the settings of all languages with braces. */
export const KOTLIN_SETTINGS = defineSettings('Kotlin', {
  elvisIndent: continuation('a line that is broken at `?:`'),
  constructorIndent: optionalCount(0, 64, 'The indent of a primary `constructor` on its own line. Unset: none.'),
  supertypeArgumentIndent: optionalCount(
    0,
    64,
    'The indent of the arguments of a supertype that follows a `)` at the start of its line.',
  ),
  indentClassHeads: flag(
    false,
    'Put such a constructor and such arguments one level further in, as `ktlint_official` does.',
  ),
  longIndents: list(LONG_INDENTS, 'The continuation lines that go in by `longIndentWidth`, not by one level.'),
  longIndentWidth: optionalCount(0, 64, 'The width of those. Unset: two levels.'),
  spaceBeforeTypeColon: flag(false, 'Write `size : Int`, not `size: Int`.'),
  spaceBeforeSupertypeColon: flag(true, 'Write `class A : B`, not `class A: B`.'),
  continueRawStringMargins: flag(true, 'Enter in a raw string repeats the `|` that `trimMargin` removes.'),
});

type KotlinSettings = typeof KOTLIN_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends KotlinSettings {}
}
