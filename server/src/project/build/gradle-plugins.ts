import type { Format, Formatter } from './enforcement.js';
import type { Script } from './gradle-scripts.js';
import { entryIn, optionIn, statementsAfter } from './script-text.js';
import { ktfmtOptions } from './spotless.js';

/** A plug-in that runs one formatter. */
interface KnownPlugin {
  readonly language: string;
  /** Its id, its artifact, or the usual name for it in a version catalog. */
  readonly mention: RegExp;
  /** `block` gives the text of the plug-in's configuration. */
  read(block: (name: string) => string): Formatter;
}

const KNOWN_PLUGINS: readonly KnownPlugin[] = [
  {
    language: 'java',
    mention: /io\.spring\.javaformat(?!:spring-javaformat-checkstyle)|plugins?\.spring[.-]?java[.-]?format/i,
    read: () => ({ tool: 'spring-javaformat' }),
  },
  {
    language: 'java',
    mention: /com\.palantir\.java-format['"]|gradle-palantir-java-format|plugins?\.palantir[.-]?java[.-]?format/i,
    read: () => ({ tool: 'palantir-java-format' }),
  },
  {
    language: 'java',
    mention: /com\.github\.sherter\.google-java-format/,
    read: (block) => ({
      tool: 'google-java-format',
      version: optionIn(block('googleJavaFormat'), 'toolVersion') ?? 'that comes with its Gradle plug-in',
      options: {
        style: entryIn(block('googleJavaFormat'), 'style') === 'AOSP' ? 'aosp' : 'google',
        reflowLongStrings: false,
      },
    }),
  },
  {
    language: 'kotlin',
    mention: /com\.ncorti\.ktfmt|plugins?\.ktfmt/,
    read: (block) => ({
      tool: 'ktfmt',
      options: ktfmtOptions((name) => optionIn(block('ktfmt|KtfmtExtension'), name)),
    }),
  },
  {
    language: 'kotlin',
    mention:
      /org\.jlleitschuh\.gradle|org\.jmailen\.|com\.pinterest[.:]ktlint|plugins?\.(?:ktlint|kotlinter)|detekt[-.](?:formatting|rules-ktlint)/,
    read: () => ({ tool: 'ktlint' }),
  },
  // A task of the build's own runs the program, with options that we cannot read.
  { language: 'kotlin', mention: /com\.facebook[.:]ktfmt/, read: () => ({ tool: 'a formatter' }) },
];

/** The first known plug-in for this kind of file that any of the scripts mentions. */
export function gradlePlugin(scripts: readonly Script[], format: Format): (Formatter & { origin: string }) | undefined {
  const block = (name: string): string =>
    scripts.flatMap(({ text }) => statementsAfter(text, `(?:${name})(?=>?\\s*\\{)`)).at(0) ?? '';
  for (const plugin of KNOWN_PLUGINS) {
    const script = format.startsWith(plugin.language) && scripts.find(({ text }) => plugin.mention.test(text));
    if (script) return { ...plugin.read(block), origin: script.path };
  }
  return undefined;
}
