import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { whitespaceLayerWith } from '../../format/layers/whitespace-layer.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { BraceSupport } from '../brace-support.js';
import type { BraceTree } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { Role } from '../role.js';

const LIMITS = ['maxBlankLinesInCode', 'maxBlankLinesInDeclarations', 'maxBlankLinesBeforeClosingBrace'] as const;

/** The whitespace layer, with separate limits on blank lines in code, between declarations and before a `}`. */
export function braceWhitespaceLayer({ classes }: Dialect): FormatLayer {
  return whitespaceLayerWith(({ writer, settings }) => {
    if (LIMITS.every((limit) => settings[limit] === null)) return undefined;
    const support = new BraceSupport(writer, classes);
    return support.leaves('blank-lines')
      ? undefined
      : (token) => limitBefore(support.code, token, settings) ?? Infinity;
  });
}

function limitBefore(code: BraceTree, token: number, settings: Readonly<Settings>): number | null {
  if (code.role(token) === Role.CloseBlock) return settings.maxBlankLinesBeforeClosingBrace;
  const bracket = code.bracketOf(token);
  const isAmongMembers =
    bracket === ROOT || code.role(bracket) === Role.TypeBody || code.role(bracket) === Role.AnonymousBody;
  return isAmongMembers ? settings.maxBlankLinesInDeclarations : settings.maxBlankLinesInCode;
}
