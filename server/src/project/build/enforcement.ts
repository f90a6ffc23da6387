import type { Tool } from '../../kits/enforced-styles.js';
import { assign, formOf } from '../../settings/keys.js';
import type { SettingName, Settings } from '../../settings/schema.js';
import type { SettingsFile } from '../settings-files.js';
import type { Coverage } from './coverage.js';

/** The kinds of file for which a build can name a formatter. The names are Spotless's. */
export type Format = 'java' | 'kotlin' | 'kotlinGradle' | 'groovy' | 'groovyGradle';

/** A formatter, as a build configures it. */
export interface Formatter {
  readonly tool: Tool;
  /** What the build's options for it amount to. */
  readonly options?: Partial<Settings>;
  /** Its version as the build gives it, or a phrase such as "that comes with Spotless 6.25.0". */
  readonly version?: string;
  /** The name that the build gives for an Eclipse profile, and the file if the project has it. */
  readonly profile?: { readonly name: string; readonly file?: SettingsFile };
  /** A step of the build that changes its output. */
  readonly laterStep?: string;
  /** Whether it checks only the files that were changed lately, so that older ones can have any style. */
  readonly isRatcheted?: boolean;
}

/** The formatter that a build runs on one kind of file. */
export interface Enforcement extends Formatter {
  /** The path of the build file that names it. */
  readonly origin: string;
  readonly coverage: Coverage;
}

/** The text that a build gives for an option of a plug-in. */
export type Options = (name: string) => string | undefined;

export function flagIn(text: string | undefined): boolean | undefined {
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

/** The settings whose texts are valid values. */
export function settingsFrom(texts: Partial<Record<SettingName, string | undefined>>): Partial<Settings> {
  const values: Partial<Settings> = {};
  for (const [name, text] of Object.entries(texts) as [SettingName, string | undefined][]) {
    if (text) assign(values, name, formOf(name).parse(text));
  }
  return values;
}

const LEADING_VARIABLE = /^\$(?:\{([^}]*)\}|([\w.]+))[\\/]*/;
const PROJECT_FOLDER = /root|basedir|project_?dir|multiModule/i;

/** `a.xml` for `${rootDir}/a.xml`: only the running build knows such a variable. */
export function withoutLeadingVariable(path: string): string {
  return path.replace(LEADING_VARIABLE, '');
}

/** The patterns, relative to a project's folder. One that starts anywhere else, as in `$buildDir/**`, is dropped. */
export function relativePatterns(patterns: readonly string[]): string[] {
  const startsInProject = (pattern: string): boolean =>
    PROJECT_FOLDER.test(LEADING_VARIABLE.exec(pattern)?.[0] ?? 'root');
  return patterns
    .filter(startsInProject)
    .map(withoutLeadingVariable)
    .filter((pattern) => !pattern.includes('$'));
}
