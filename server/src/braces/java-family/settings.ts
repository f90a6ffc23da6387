import { flag, optionalFlag } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';
import { keywordParen } from '../settings.js';

/** What Java and Groovy add to the settings of all languages with braces. */
export const JAVA_FAMILY_SETTINGS = defineSettings('Java and Groovy', {
  spaceAfterCast: flag(true, 'Write `(int) n`, not `(int)n`.'),
  spaceBeforeSynchronizedParen: keywordParen('synchronized'),
  spaceInsideInitializerBraces: optionalFlag('Write `{ 1, 2 }`, not `{1, 2}`. Unset: left as typed.'),
  spaceBeforeInitializerBrace: optionalFlag('Write `new int[] {`, not `new int[]{`. Unset: left as typed.'),
  spaceAfterCallTypeArguments: flag(false, 'Write `List.<T> of()`, not `List.<T>of()`.'),
  spaceBeforeForEachColon: flag(true, 'Write `for (T t : all)`, not `for (T t: all)`.'),
});

type JavaFamilySettings = typeof JAVA_FAMILY_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends JavaFamilySettings {}
}
