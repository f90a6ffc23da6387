import type { Settings } from '../../settings/schema.js';
import './settings.js';

/** The version of google-java-format whose output the `google` and `aosp` styles have. */
export const MATCHED_GOOGLE_VERSION = '1.35';

/** What all of the formatters below do, which have few options or none. */
const USUAL: Partial<Settings> = {
  spaceInsideParens: false,
  spaceBeforeKeywordParen: true,
  spaceBeforeDeclarationParen: false,
  spaceBeforeCallParen: false,
  spaceAfterCast: true,
  spaceAroundArithmetic: true,
  spaceAroundAnnotationEquals: true,
  spaceAfterTypeArgumentComma: true,
  spaceBeforeForEachColon: true,
  spaceBeforeInitializerBrace: true,
  alignArguments: false,
  alignParameters: false,
  alignChains: false,
  alignOperators: false,
};

function googleLike(indentSize: number): Partial<Settings> {
  return {
    ...USUAL,
    indentSize,
    useTabs: false,
    continuationIndent: 2 * indentSize,
    indentCaseLabels: true,
    spaceInsideInitializerBraces: false,
  };
}

/** What is known of the output of each formatter that a build can enforce, given the width of its levels. */
export const ENFORCED_STYLES = {
  Eclipse: () => ({ leaveAsTyped: 'empty-comment-lines' }),
  'google-java-format': googleLike,
  'palantir-java-format': googleLike,
  'spring-javaformat': (indentSize) => ({
    ...USUAL,
    indentSize,
    tabWidth: indentSize,
    spaceInsideInitializerBraces: true,
  }),
  // Its indentation comes from its options or from `.editorconfig`.
  Prettier: () => ({ ...USUAL, spaceInsideInitializerBraces: true }),
} satisfies Record<string, (indentSize: number) => Partial<Settings>>;
