import { dirname } from 'node:path';
import type { ProjectTree } from '../project-tree.js';
import type { Coverage } from './coverage.js';
import {
  spotlessGoogleOptions,
  toggleOptions,
  withoutLeadingVariable,
  type Enforcement,
  type Tool,
} from './enforcement.js';
import { gradleScripts, type Script } from './gradle-scripts.js';
import { prettierOptions, valueIn } from './prettier.js';
import { argumentsOf, statementsAfter, stringsIn } from './script-text.js';

type Finding = Omit<Enforcement, 'origin' | 'coverage'>;

/** Plug-ins that run one formatter and need no options. A build's own plug-in shows them only among its dependencies. */
const FORMATTER_PLUGINS: readonly (readonly [RegExp, Tool])[] = [
  [/io\.spring\.javaformat(?!:spring-javaformat-checkstyle)/, 'spring-javaformat'],
  [/com\.palantir\.java-format['"]|gradle-palantir-java-format/, 'palantir-java-format'],
];

const SPOTLESS_VERSION =
  /com\.diffplug\.(?:gradle\.)?spotless(?:['"]\)?\s{0,9}\.?version\(?\s{0,9}['"]|:spotless-plugin-gradle:)(\d[\w.]*)/;

/** The formatter that the innermost Gradle project of `tree` runs. */
export function gradleEnforcement(tree: ProjectTree): Enforcement | undefined {
  const scripts = gradleScripts(tree);
  const blocks = scripts.flatMap((script) =>
    statementsAfter(script.text, 'spotless|SpotlessExtension')
      .flatMap((spotless) => statementsAfter(spotless, 'java(?=\\s*\\{)'))
      .map((text) => ({ path: script.path, text })),
  );
  const coverage: Coverage = {
    bases: tree.folders,
    includes: patternsIn(blocks, 'target'),
    excludes: patternsIn(blocks, 'targetExclude|exclude'),
  };
  for (const block of blocks) {
    const step = readSpotlessStep(block, scripts, tree);
    const [off, on] = stringsIn(argumentsOf(block.text, 'toggleOffOn'));
    if (step) return { ...step, options: { ...step.options, ...toggleOptions(off, on) }, origin: block.path, coverage };
  }
  for (const [mention, tool] of FORMATTER_PLUGINS) {
    const script = scripts.find(({ text }) => mention.test(text));
    if (script) return { tool, origin: script.path, coverage };
  }
  return undefined;
}

/** The literal patterns of the nearest block that calls `name`. Of a `fileTree`, the ones that it includes. */
function patternsIn(blocks: readonly Script[], name: string): string[] {
  const calls = blocks.map(({ text }) => statementsAfter(text, name)).find((found) => found.length > 0) ?? [];
  return calls
    .flatMap((call) => (/\bfileTree\b/.test(call) ? statementsAfter(call, 'include') : [call]))
    .flatMap(stringsIn)
    .map(withoutLeadingVariable);
}

function readSpotlessStep(block: Script, scripts: readonly Script[], tree: ProjectTree): Finding | undefined {
  const stepNamed = (name: string): string | undefined => statementsAfter(block.text, `${name}(?=\\s*\\()`).at(0);
  const [google, palantir, eclipse, prettier] = ['googleJavaFormat', 'palantirJavaFormat', 'eclipse', 'prettier'].map(
    stepNamed,
  );
  if (google !== undefined) {
    const option = (name: string): boolean | undefined => {
      if (name === 'formatJavadoc' && google.includes('skipJavadocFormatting')) return false;
      const given = argumentsOf(google, name)?.trim();
      return given === undefined ? undefined : given !== 'false';
    };
    const options = spotlessGoogleOptions(/\baosp\(|['"]AOSP['"]/.test(google), option);
    return { tool: 'google-java-format', version: googleVersion(block, scripts, tree), options };
  }
  if (palantir !== undefined) {
    return { tool: 'palantir-java-format', options: /['"]GOOGLE['"]/.test(palantir) ? { indentSize: 2 } : {} };
  }
  if (eclipse !== undefined) {
    const name = profileName(argumentsOf(eclipse, 'configFile') ?? '', scripts);
    const file = name && tree.nearest(withoutLeadingVariable(name), [dirname(block.path)]);
    return { tool: 'Eclipse', profile: name ? { name, file: file || undefined } : undefined };
  }
  if (prettier !== undefined)
    return { tool: 'Prettier', options: prettierOptions(tree, (name) => valueIn(prettier, name)) };
  return undefined;
}

/** The last string in the argument, or in the definition of the variable that the argument is. */
function profileName(argument: string, scripts: readonly Script[]): string | undefined {
  const variable = /^\w+$/.exec(argument.trim())?.[0];
  const source = variable ? scripts.flatMap(({ text }) => statementsAfter(text, `${variable}\\s*=`)).at(0) : argument;
  return stringsIn(source).at(-1)?.replace(/^\//, '');
}

function googleVersion(block: Script, scripts: readonly Script[], tree: ProjectTree): string | undefined {
  const argument = argumentsOf(block.text, 'googleJavaFormat')?.trim();
  const catalog = tree.nearest('gradle/libs.versions.toml')?.text ?? '';
  const inCatalog = (name: string): string | undefined =>
    new RegExp(`^[\\w-]{0,30}${name}[\\w-]{0,30} *=.{0,200}?[":](\\d[\\w.]*)"`, 'im').exec(catalog)?.[1];
  if (argument) {
    const literal = /^['"](\d[\w.]*)['"]$/.exec(argument)?.[1];
    const listed = argument.includes('libs.') ? inCatalog('google[-_]?java[-_]?format') : undefined;
    return literal ?? listed ?? 'that the build works out';
  }
  const spotless = scripts.map(({ text }) => SPOTLESS_VERSION.exec(text)?.[1]).find(Boolean) ?? inCatalog('spotless');
  return spotless && `that comes with Spotless ${spotless}`;
}
