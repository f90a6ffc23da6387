import type { Settings } from '../../settings/schema.js';
import type { ProjectTree } from '../project-tree.js';
import { flagIn, settingsFrom, type Formatter, type Options } from './enforcement.js';
import { prettierOptions } from './prettier.js';

/** Spotless's configuration for one kind of file. Its steps have the same names in Gradle and Maven. */
export interface SpotlessFormat {
  readonly tree: ProjectTree;
  readonly isRatcheted: boolean;
  /** The options of a step, if the build has it. */
  step(name: string): Options | undefined;
  googleVersion(): string | undefined;
  eclipseProfile(): Formatter['profile'];
}

/** Builds use these to give a formatter's output another indent. */
const INDENTING_STEPS = ['indent', 'indentWithTabs', 'leadingSpacesToTabs'];
const REWRITING_STEPS = ['formatAnnotations', 'custom', 'replace', 'replaceRegex', 'jsr223'];

const FORMATTING_STEPS: Readonly<Record<string, (option: Options, format: SpotlessFormat) => Formatter>> = {
  googleJavaFormat: readGoogle,
  palantirJavaFormat: (option) => ({
    tool: 'palantir-java-format',
    options: option('style') === 'GOOGLE' ? { indentSize: 2 } : {},
  }),
  eclipse: (_, format) => ({ tool: "Eclipse's formatter", profile: format.eclipseProfile() }),
  greclipse: () => ({ tool: "Eclipse's formatter" }),
  prettier: (option, { tree }) => ({ tool: 'Prettier', options: prettierOptions(tree, option) }),
  ktfmt: (option) => ({ tool: 'ktfmt', options: ktfmtOptions(option) }),
  ktlint: (option) => ({ tool: 'ktlint', options: ktlintOptions(option) }),
  diktat: () => ({ tool: 'a formatter' }),
  idea: () => ({ tool: 'a formatter' }),
  clangFormat: () => ({ tool: 'a formatter' }),
};

/** Nothing if Spotless only sees to such things as headers and imports. */
export function readSpotless(format: SpotlessFormat): Formatter | undefined {
  for (const [name, read] of Object.entries(FORMATTING_STEPS)) {
    const option = format.step(name);
    if (!option) continue;
    const found = read(option, format);
    const isReindented = found.profile === undefined && isReindenting(format);
    const { options, ...formatter }: Formatter = isReindented ? { tool: 'a formatter' } : found;
    const toggle = format.step('toggleOffOn');
    const tags = settingsFrom({ formatterOffTag: toggle?.('off'), formatterOnTag: toggle?.('on') });
    return { ...formatter, options: { ...options, ...tags }, isRatcheted: format.isRatcheted };
  }
  return undefined;
}

/** In Maven, `<indent>` with `<spaces>` only expands tabs, of which a formatter leaves none. */
function isReindenting(format: SpotlessFormat): boolean {
  return INDENTING_STEPS.some((name) => {
    const option = format.step(name);
    return option !== undefined && (name !== 'indent' || option('tabs') === 'true');
  });
}

function readGoogle(option: Options, format: SpotlessFormat): Formatter {
  const isAosp = option('aosp') === 'true' || option('style') === 'AOSP';
  return {
    tool: 'google-java-format',
    version: format.googleVersion(),
    laterStep: REWRITING_STEPS.find((name) => format.step(name)),
    options: {
      style: isAosp ? 'aosp' : 'google',
      formatJavadoc: flagIn(option('formatJavadoc')) ?? option('skipJavadocFormatting') !== 'true',
      reflowLongStrings: option('reflowLongStrings') === 'true',
      sortImports: !format.step('importOrder') && !format.step('importOrderFile'),
      // Unless it is asked, Spotless gives the imports Google's order in either style.
      aospImportOrder: option('reorderImports') === 'true',
    },
  };
}

/** Each of ktfmt's styles is an indent and a continuation indent. Its own Gradle plug-in has the same names. */
export function ktfmtOptions(option: Options): Partial<Settings> {
  const isStyle = (name: string): boolean =>
    option('style')?.toLowerCase() === name.toLowerCase() || !!option(`${name}Style`);
  const [indentSize, continuationIndent] = ['kotlinlang', 'kotlinLang', 'dropbox'].some(isStyle)
    ? [4, 4]
    : [2, isStyle('google') ? 2 : 4];
  const given = settingsFrom({ indentSize: option('blockIndent'), continuationIndent: option('continuationIndent') });
  return { indentSize, continuationIndent, ...given };
}

/** What the build says in place of `.editorconfig`. */
function ktlintOptions(option: Options): Partial<Settings> {
  const style = option('indent_style');
  return { ...settingsFrom({ indentSize: option('indent_size') }), ...(style && { useTabs: style === 'tab' }) };
}
