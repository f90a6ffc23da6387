import { Formatter } from '../../format/api/formatter.js';
import { indentFor, rowAt } from '../../format/api/line-edits.js';
import type { ActionContext } from '../../settings/editor-manager.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Edit } from '../../text/edit.js';
import { TextUtilities } from '../../text/text-utilities.js';
import { isTrivia, Kind } from './kind.js';
import { escapeNonAscii, lineLiterals, textBlockSource } from './literal-source.js';
import { isBoundTightly, isPlus, literalAt, literalOf, neighbourOf, type Literal } from './literals.js';

/** Joins the string literals that are added to the one at the selection into one text block. */
export function toTextBlock(syntax: Syntax, context: ActionContext): Edit[] {
  const literal = literalInSelection(syntax, context);
  if (literal?.kind !== Kind.String) return [];
  const parts = [...partsBeside(syntax, literal, -1).reverse(), literal, ...partsBeside(syntax, literal, 1)];
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const value = parts.map((part) => part.value).join('');
  if (parts.length === 1 && !value.includes('\n')) return [];
  // A comment between the parts would have no place in a text block.
  if (syntax.tokens.kind.subarray(first.token, last.token).some(isTrivia)) return [];
  const block = textBlockSource(value, continuationIndent(context, first.start), context.document.eol);
  return [{ start: first.start, end: last.end, text: inSameCharset(block, parts) }];
}

/** Writes the text block at the selection as one string literal a line, joined by `+`. */
export function toConcatenation(syntax: Syntax, context: ActionContext): Edit[] {
  const block = literalInSelection(syntax, context);
  if (block?.kind !== Kind.TextBlock) return [];
  const literals = lineLiterals(block.value);
  const sum = literals.join(`${context.document.eol}${continuationIndent(context, block.start)}+ `);
  const text = literals.length > 1 && isBoundTightly(syntax, block.token) ? `(${sum})` : sum;
  return [{ start: block.start, end: block.end, text: inSameCharset(text, [block]) }];
}

/** The literal at the start of the selection, or the one that follows if that is a blank or a `+`. */
function literalInSelection(syntax: Syntax, { selection }: ActionContext): Literal | undefined {
  const at = literalAt(syntax, selection.start);
  if (at) return at;
  const next = literalOf(syntax, Math.min(syntax.tokenAt(selection.start) + 1, syntax.tokens.count - 1));
  return next && next.start < selection.end ? next : undefined;
}

/** The strings that are added to `literal` on one side, nearest first. */
function partsBeside(syntax: Syntax, literal: Literal, step: 1 | -1): Literal[] {
  const parts: Literal[] = [];
  if (isBoundTightly(syntax, literal.token)) return parts;
  for (let { token } = literal; ;) {
    const operator = neighbourOf(syntax, token, step);
    const part = isPlus(syntax, operator) ? literalOf(syntax, neighbourOf(syntax, operator, step)) : undefined;
    if (!part || part.kind === Kind.Character || isBoundTightly(syntax, part.token)) return parts;
    parts.push(part);
    token = part.token;
  }
}

/** The indentation for further lines of an expression that starts at `start`. */
function continuationIndent({ document, kit, options }: ActionContext, start: number): string {
  const row = rowAt(document, start);
  if (row.start + row.indent.length === start) return row.indent;
  const request = { ranges: [{ start, end: start }], options };
  const settings = Formatter.getFormatter(kit).resolveSettings(document, request).values;
  const width = TextUtilities.getTextWidth(row.indent, settings.tabWidth);
  return indentFor(width + (settings.operatorIndent ?? 2 * settings.indentSize), settings);
}

/** A character that was only ever written as an escape may not exist in the file's encoding. */
function inSameCharset(source: string, originals: readonly Literal[]): string {
  return escapeNonAscii(source, originals.map((literal) => literal.source).join(''));
}
