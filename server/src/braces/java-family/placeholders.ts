import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { Kind } from './kind.js';

const PLACEHOLDER = /\$\{[\w.-]{1,100}\}/g;

/**
 * Whether the code in `ranges`, or else in the whole document, has a placeholder as in `package ${package};`. Such text
 * is a template for a build or an IDE, and a blank after the `$` would break it.
 */
export function hasPlaceholder(syntax: Syntax, ranges: readonly Span[] | undefined): boolean {
  const { document } = syntax;
  const lines = ranges?.map(({ start, end }) => ({
    start: document.lineStart(document.lineAt(start)),
    end: document.lineEnd(document.lineAt(end)),
  }));
  return (lines ?? [{ start: 0, end: document.length }]).some(({ start, end }) => {
    const text = document.slice(start, end);
    for (const { index } of text.includes('${') ? text.matchAll(PLACEHOLDER) : []) {
      const brace = syntax.tokenAt(start + index + 1);
      if (syntax.tokens.kind[brace] === Kind.LeftBrace) return true;
    }
    return false;
  });
}
