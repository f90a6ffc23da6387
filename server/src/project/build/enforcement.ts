import type { Settings } from '../../settings/schema.js';
import type { SettingsFile } from '../settings-files.js';
import type { Coverage } from './coverage.js';

export type Tool = 'Eclipse' | 'google-java-format' | 'palantir-java-format' | 'spring-javaformat' | 'Prettier';

/** The formatter that a build runs on Java files. */
export interface Enforcement {
  readonly tool: Tool;
  /** The path of the build file that names it. */
  readonly origin: string;
  readonly coverage: Coverage;
  /** What the build's options for the formatter amount to. */
  readonly options?: Partial<Settings>;
  /** The formatter's version as the build gives it, or a phrase such as "that comes with Spotless 6.25.0". */
  readonly version?: string;
  /** The name that the build gives for an Eclipse profile, and the file if the project has it. */
  readonly profile?: { readonly name: string; readonly file?: SettingsFile };
}

/** Spotless leaves two steps of google-java-format out unless it is asked. `option` gives what the build says. */
export function spotlessGoogleOptions(
  isAosp: boolean,
  option: (name: string) => boolean | undefined,
): Partial<Settings> {
  return {
    style: isAosp ? 'aosp' : 'google',
    formatJavadoc: option('formatJavadoc') ?? true,
    reflowLongStrings: option('reflowLongStrings') ?? false,
    sortImports: option('reorderImports') ?? false,
  };
}

/** The settings for Spotless's `toggleOffOn`, if it has tags of its own. */
export function toggleOptions(off: string | undefined, on: string | undefined): Partial<Settings> {
  return off && on ? { formatterOffTag: off, formatterOnTag: on } : {};
}

/** A path that starts with a variable which only the running build knows, such as `${rootDir}/a.xml`, without that. */
export function withoutLeadingVariable(path: string): string {
  return path.replace(/^\$(\{[^}]*\}|[\w.]+)[\\/]*/, '');
}
