import { keywordParen } from '../../braces/settings.js';
import { flag, optionalFlag, text } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** What Java adds to the settings of all languages with braces. */
export const JAVA_SETTINGS = defineSettings('Java', {
  spaceAfterCast: flag(true, 'Write `(int) n`, not `(int)n`.'),
  spaceBeforeSynchronizedParen: keywordParen('synchronized'),
  spaceInsideInitializerBraces: optionalFlag('Write `{ 1, 2 }`, not `{1, 2}`. Unset: left as typed.'),
  spaceBeforeInitializerBrace: optionalFlag('Write `new int[] {`, not `new int[]{`. Unset: left as typed.'),
  spaceAfterCallTypeArguments: flag(false, 'Write `List.<T> of()`, not `List.<T>of()`.'),
  spaceBeforeForEachColon: flag(true, 'Write `for (T t : all)`, not `for (T t: all)`.'),

  continueMarkdownComments: flag(true, 'Enter in a `///` comment starts the new line with `///`.'),
  eclipseProfile: text('The path of an Eclipse formatter profile, absolute or relative to the workspace folder.'),
});

type JavaSettings = typeof JAVA_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends JavaSettings {}
}
