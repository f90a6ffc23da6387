import '../../braces/settings.js';
import { flag, optionalCount } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** What Kotlin adds to the settings of all languages with braces. */
export const KOTLIN_SETTINGS = defineSettings('Kotlin', {
  conditionIndent: optionalCount(
    0,
    64,
    'The continuation indent of a condition that starts its own line. Unset: none.',
  ),
  constructorIndent: optionalCount(0, 64, 'The indent of a primary `constructor` on its own line. Unset: none.'),
  spaceAroundRange: flag(false, 'Write `1 .. n`, not `1..n`.'),
  spaceBeforeTypeColon: flag(false, 'Write `size : Int`, not `size: Int`.'),
  spaceBeforeSupertypeColon: flag(true, 'Write `class A : B`, not `class A: B`.'),
  spaceInsideBraces: flag(true, 'Write `{ it.size }`, not `{it.size}`.'),
  continueRawStringMargins: flag(true, 'Enter in a raw string repeats the `|` that `trimMargin` removes.'),
});

type KotlinSettings = typeof KOTLIN_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends KotlinSettings {}
}
