import { isBlockOpener, Role } from '../../../braces/role.js';
import type { ResolvedSettings } from '../../../settings/resolve.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { Shape } from '../../../syntax/token-store.js';
import type { Edit, Span } from '../../../text/edit.js';
import { isTrivia } from '../kind.js';
import { COLUMN_LIMIT } from '../style-settings.js';

/** A file with more untidy lines than this share has never been through the formatter. */
const UNFORMATTED_SHARE = 1 / 4;

/** Whether the source of the style also asks to keep tidy lines, as a build does that pins another version. */
export function reflowsOnlyUntidyLines({ values, sources }: ResolvedSettings): boolean {
  return values.style !== 'keep' && values.keepTidyLines && sources.get('style') === sources.get('keepTidyLines');
}

/**
 * The places in `ranges` that no version of google-java-format would accept, or else `ranges` if there are many.
 * `tidying` is what the `keep` style would do there.
 */
export function untidyRanges(
  syntax: Syntax,
  tidying: readonly Edit[],
  ranges: readonly Span[] | undefined,
): readonly Span[] | undefined {
  const { document } = syntax;
  const isAsked = ({ start }: Span): boolean =>
    ranges?.some((range) => range.start <= start && start <= range.end) ?? true;
  const untidy = [...tidying, ...crowdedTokens(syntax).filter(isAsked)].sort((a, b) => a.start - b.start);
  const lines = new Set(untidy.map(({ end }) => document.lineAt(end)));
  return !ranges && lines.size > document.lineCount * UNFORMATTED_SHARE ? undefined : untidy;
}

/** Code that passes the margin after other code, a statement on the line of its block's brace, and a break after an operator. */
function crowdedTokens(syntax: Syntax): Span[] {
  syntax.parseTo();
  const { tokens } = syntax;
  const { breaks, kind, length, role, shape, start } = tokens;
  const crowded: Span[] = [];
  for (let token = 1; token < tokens.count; token++) {
    if (breaks[token] > 0) {
      if (role[token - 1] === Role.Binary && !isTrivia(kind[token])) {
        crowded.push({ start: start[token], end: start[token] });
      }
      continue;
    }
    const isTooLong = tokens.column(token, 1) + length[token] > COLUMN_LIMIT && !(shape[token] & Shape.Multiline);
    const isAfterBrace = isBlockOpener(role[token - 1]) && role[token] !== Role.CloseBlock;
    if ((isTooLong || isAfterBrace) && !isTrivia(kind[token])) crowded.push({ start: start[token], end: start[token] });
  }
  return crowded;
}
