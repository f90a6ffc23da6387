import { dirname } from 'node:path';
import type { ProjectTree } from '../project-tree.js';
import type { Coverage } from './coverage.js';
import {
  relativePatterns,
  withoutLeadingVariable,
  type Enforcement,
  type Format,
  type Formatter,
} from './enforcement.js';
import { gradlePlugin } from './gradle-plugins.js';
import { gradleScripts, type Script } from './gradle-scripts.js';
import { argumentsOf, optionIn, statementsAfter, stringsIn } from './script-text.js';
import { readSpotless, type SpotlessFormat } from './spotless.js';

/** As in `id("com.diffplug.spotless") version "7.0.2"` and `com.diffplug.spotless:spotless-plugin-gradle:7.0.2`. */
const SPOTLESS_VERSION =
  /com\.diffplug\.(?:gradle\.)?spotless(?:['"]\)?\s{0,9}\.?version\(?\s{0,9}['"]?|:[\w.-]{1,60}:)([\w.${}]+)/;
const UNREAD_VERSION = 'that the build works out';

/** The formatter that the innermost Gradle project of `tree` runs. */
export function gradleEnforcement(tree: ProjectTree, format: Format): Enforcement | undefined {
  const { applied, supporting } = gradleScripts(tree);
  const scripts = [...applied, ...supporting];
  const inside = (outer: readonly Script[], name: string): Script[] =>
    outer.flatMap(({ path, text }) => statementsAfter(text, name).map((inner) => ({ path, text: inner })));
  const spotless = inside(applied, '(?:spotless|SpotlessExtension)(?=[\\s>():.a-z]{0,20}\\{|\\.\\w+\\s*\\{)');
  const blocks = inside(spotless, `${format}(?=\\s*\\{)`);
  const coverage: Coverage = {
    bases: tree.folders,
    modules: modulesIn(supporting),
    includes: patternsIn(blocks, 'target'),
    excludes: patternsIn(blocks, 'targetExclude|exclude'),
  };
  const isRatcheted = inside(spotless, 'ratchetFrom').length > 0;
  for (const block of blocks) {
    const formatter = readSpotless(spotlessFormat(block, scripts, tree, isRatcheted));
    if (formatter) return { ...formatter, origin: block.path, coverage };
  }
  const plugin = gradlePlugin([...applied.map(withoutLibraries), ...supporting], format);
  if (plugin) return { ...plugin, coverage: { bases: tree.folders } };
  // A plug-in of the build's own that is written as a class shows Spotless only among its dependencies.
  const user =
    spotless.length === 0 &&
    supporting.find(({ text }) => /(?:implementation|compileOnly|api)\b.{0,99}spotless/i.test(text));
  return user ? { tool: 'a formatter', origin: user.path, coverage } : undefined;
}

/** A project that compiles against a plug-in, as `buildSrc` does, is not formatted by it. */
function withoutLibraries({ path, text }: Script): Script {
  return { path, text: text.replace(/^[ \t]*(?:implementation|compileOnly|api)\b.*/gm, '') };
}

/** The names in statements such as `include ':app:core'`. */
function modulesIn(scripts: readonly Script[]): Set<string> {
  const paths = scripts.flatMap(({ text }) => statementsAfter(text, 'include')).flatMap(stringsIn);
  return new Set(paths.flatMap((path) => path.split(/[:/]/)));
}

/** The literal patterns of the nearest block that calls `name`. */
function patternsIn(blocks: readonly Script[], name: string): string[] {
  const calls = blocks.map(({ text }) => statementsAfter(text, name)).find((found) => found.length > 0) ?? [];
  return relativePatterns(
    calls.flatMap((call) => (/\bfileTree\b/.test(call) ? patternsOfTree(call) : stringsIn(call))),
  );
}

/** What a `fileTree` includes, below its folder. */
function patternsOfTree(call: string): string[] {
  const argument = argumentsOf(call, 'fileTree') ?? '';
  const folder = stringsIn(argument.split(/\binclude/)[0]).at(0) ?? `\${${argument.trim()}}`;
  const included = statementsAfter(call, 'includes?').flatMap(stringsIn);
  return (included.length > 0 ? included : ['**']).map((pattern) => `${folder}/${pattern}`);
}

function spotlessFormat(
  block: Script,
  scripts: readonly Script[],
  tree: ProjectTree,
  isRatcheted: boolean,
): SpotlessFormat {
  return {
    tree,
    isRatcheted,
    step(name) {
      const call =
        statementsAfter(block.text, `(?<!\\.)${name}(?=\\s*[('"])`).at(0) ??
        statementsAfter(block.text, `it\\.${name}`).at(0);
      if (call === undefined) return undefined;
      if (name === 'toggleOffOn') return (tag) => stringsIn(call).at(tag === 'off' ? 0 : 1);
      return (option) => optionIn(call, option);
    },
    googleVersion: () => googleVersion(block, scripts, tree),
    eclipseProfile: () => eclipseProfile(block, scripts, tree),
  };
}

/** The strings in the argument, or in the definition of the variable that the argument is, make up the path. */
function eclipseProfile(block: Script, scripts: readonly Script[], tree: ProjectTree): Formatter['profile'] {
  const argument = argumentsOf(block.text, 'configFile') ?? '';
  const variable = /^\w+$/.exec(argument.trim())?.[0];
  const source = variable ? scripts.flatMap(({ text }) => statementsAfter(text, `${variable}\\s*=`)).at(0) : argument;
  const parts = stringsIn(source).map((part) => withoutLeadingVariable(part).replace(/^\//, ''));
  const names = [parts.filter(Boolean).join('/'), ...parts].filter(Boolean);
  const file = names.map((name) => tree.nearest(name, [dirname(block.path)])).find(Boolean);
  return names.length > 0 ? { name: stringsIn(source).join(''), file } : undefined;
}

function googleVersion(block: Script, scripts: readonly Script[], tree: ProjectTree): string | undefined {
  const argument = argumentsOf(block.text, 'googleJavaFormat')?.trim();
  const lists = ['gradle/libs.versions.toml', 'gradle.properties']
    .map((name) => tree.nearest(name)?.text ?? '')
    .join('\n');
  const listed = (name: string): string | undefined =>
    new RegExp(`^[\\w.-]{0,30}${name}[\\w.-]{0,30} *=.{0,200}?(?<![\\w.-])(\\d+\\.[\\w.]+)`, 'im').exec(lists)?.[1];
  if (argument) {
    return /^['"](\d[\w.]*)['"]$/.exec(argument)?.[1] ?? listed('google[-_.]?java[-_.]?format') ?? UNREAD_VERSION;
  }
  const given = scripts.map(({ text }) => SPOTLESS_VERSION.exec(text)?.[1]).find(Boolean);
  const spotless = given && /^\d/.test(given) ? given : listed('spotless');
  return spotless ? `that comes with Spotless ${spotless}` : given && UNREAD_VERSION;
}
