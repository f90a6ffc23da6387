import type { Settings } from '../settings/schema.js';
import './settings.js';

/** The version of google-java-format whose output the `google` and `aosp` styles have. */
export const MATCHED_GOOGLE_VERSION = '1.35';

/** What all of the Java formatters below do, which have few options or none. */
const USUAL: Partial<Settings> = {
  spaceInsideParens: false,
  spaceBeforeKeywordParen: true,
  spaceBeforeDeclarationParen: false,
  spaceBeforeCallParen: false,
  spaceAfterCast: true,
  spaceAfterCallTypeArguments: false,
  spaceAroundArithmetic: true,
  spaceAroundAnnotationEquals: true,
  spaceAfterTypeArgumentComma: true,
  spaceBeforeForEachColon: true,
  spaceBeforeInitializerBrace: true,
  alignArguments: false,
  alignParameters: false,
  alignChains: false,
  alignOperators: false,
  typeBraces: 'sameLine',
  methodBraces: 'sameLine',
  blockBraces: 'sameLine',
  leaveAsTyped: 'case-braces',
};

function googleLike(indentSize = 4): Partial<Settings> {
  return {
    ...USUAL,
    indentSize,
    useTabs: false,
    continuationIndent: 2 * indentSize,
    indentCaseLabels: true,
    spaceInsideInitializerBraces: false,
    elseOnNewLine: false,
    catchOnNewLine: false,
    finallyOnNewLine: false,
    maxBlankLines: 1,
  };
}

/** What is known of the output of each formatter that a build can enforce, given the indent that the build names. */
export const ENFORCED_STYLES = {
  'google-java-format': googleLike,
  'palantir-java-format': googleLike,
  'spring-javaformat': () => ({ ...USUAL, indentSize: 4, tabWidth: 4, spaceInsideInitializerBraces: true }),
  // Its indentation comes from its options or from `.editorconfig`.
  Prettier: () => ({ ...USUAL, spaceInsideInitializerBraces: true }),
  "Eclipse's formatter": () => ({ leaveAsTyped: 'empty-comment-lines' }),
  ktfmt: () => ({ useTabs: false }),
  // It reads `.editorconfig`, as we do.
  ktlint: () => ({}),
  'a formatter': () => ({}),
} satisfies Record<string, (indentSize?: number) => Partial<Settings>>;

export type Tool = keyof typeof ENFORCED_STYLES;
