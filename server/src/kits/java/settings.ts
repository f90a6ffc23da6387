import '../../braces/java-family/settings.js';
import { flag, text } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** What Java adds to the settings of all languages with braces. */
export const JAVA_SETTINGS = defineSettings('Java', {
  continueMarkdownComments: flag(true, 'Enter in a `///` comment starts the new line with `///`.'),
  eclipseProfile: text('The path of an Eclipse formatter profile, absolute or relative to the workspace folder.'),
});

type JavaSettings = typeof JAVA_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends JavaSettings {}
}
