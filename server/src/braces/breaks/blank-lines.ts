import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { whitespaceLayerWith } from '../../format/layers/whitespace-layer.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { BraceSupport } from '../brace-support.js';
import type { BraceTree } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { Role } from '../role.js';

const LIMITS = ['maxBlankLinesInCode', 'maxBlankLinesInDeclarations', 'maxBlankLinesBeforeClosingBrace'] as const;

/** A document of fewer tokens has so few samples that any change may tip one of its habits. */
const SHORT_DOCUMENT = 2000;

/**
 * The whitespace layer, with separate limits on blank lines in code, between declarations and before a `}`. It is the
 * last to change a whole document, and so asks for the second look at a short one.
 */
export function braceWhitespaceLayer({ classes }: Dialect): FormatLayer {
  const layer = whitespaceLayerWith(({ writer, settings }) => {
    if (LIMITS.every((limit) => settings[limit] === null)) return undefined;
    const support = new BraceSupport(writer, classes);
    return support.leaves('blank-lines')
      ? undefined
      : (token) => limitBefore(support.code, token, settings) ?? Infinity;
  });
  return {
    name: layer.name,
    format(writer) {
      layer.format(writer);
      const { layout, first, last, syntax } = writer;
      writer.needsSecondLook ||= syntax.tokens.count < SHORT_DOCUMENT && layout.nextChanged(first) <= last;
    },
  };
}

function limitBefore(code: BraceTree, token: number, settings: Readonly<Settings>): number | null {
  if (code.role(token) === Role.CloseBlock) return settings.maxBlankLinesBeforeClosingBrace;
  const bracket = code.bracketOf(token);
  const isAmongMembers =
    bracket === ROOT || code.role(bracket) === Role.TypeBody || code.role(bracket) === Role.AnonymousBody;
  return isAmongMembers ? settings.maxBlankLinesInDeclarations : settings.maxBlankLinesInCode;
}
