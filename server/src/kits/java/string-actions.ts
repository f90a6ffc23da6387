import type { ActionContext, EditorAction } from '../../settings/editor-manager.js';
import { Syntax } from '../../syntax/syntax.js';
import { checkSpan } from '../../util/checks.js';
import { difference } from '../../text/difference.js';
import type { Edit } from '../../text/edit.js';
import { FastStringBuffer } from '../../text/fast-string-buffer.js';
import { Kind } from './kind.js';
import { JAVA } from './language.js';
import { escapeNonAscii, literalContent, unescapeNonAscii } from './literal-source.js';
import { literalAt, literalsIn, valueOf, type Literal } from './literals.js';
import { toConcatenation, toTextBlock } from './text-block-edits.js';

type Rewrite = (syntax: Syntax, context: ActionContext) => Edit[];

const GROUP = 'String literals';

/** The Java kit's actions. None of the conversions changes a string's value. */
export const STRING_ACTIONS: readonly EditorAction[] = [
  conversion('concatenationToTextBlock', 'Convert to a text block', 'ctrl+alt+j b', toTextBlock),
  conversion('textBlockToConcatenation', 'Convert to a concatenation', 'ctrl+alt+j s', toConcatenation),
  conversion('escapeNonAscii', 'Escape non-ASCII characters', 'ctrl+alt+j e', respelling(escapeNonAscii)),
  conversion('unescapeNonAscii', 'Unescape non-ASCII characters', 'ctrl+alt+j u', respelling(unescapeNonAscii)),
  {
    name: 'insertAsLiteral',
    description: 'Insert text as a string literal',
    group: GROUP,
    defaultKey: 'ctrl+alt+j v',
    run: (context) => insertAsLiteral(syntaxOf(context), context),
  },
];

function syntaxOf({ document, selection }: ActionContext): Syntax {
  checkSpan(selection.start, selection.end, document.length);
  return Syntax.of(document, JAVA);
}

function conversion(name: string, description: string, defaultKey: string, rewrite: Rewrite): EditorAction {
  const run = (context: ActionContext): Edit[] => rewrite(syntaxOf(context), context);
  return { name, description, group: GROUP, defaultKey, run, appliesTo: (context) => run(context).length > 0 };
}

/** A backslash that is itself written as an escape changes how the next ones are read, so each result is checked. */
function respelling(respell: (source: string) => string): Rewrite {
  return (syntax, { selection }) =>
    literalsIn(syntax, selection).flatMap(({ start, end, source, value }) => {
      const text = respell(source);
      return text !== source && valueOf(text) === value ? [{ start, end, text }] : [];
    });
}

/** Replaces the selection with a new literal or, inside a string, with the escaped text alone. */
function insertAsLiteral(syntax: Syntax, { selection: { start, end }, text }: ActionContext): Edit[] {
  if (typeof text !== 'string') throw new TypeError('insertAsLiteral needs the text to insert.');
  const [first, last] = [start, end].map((offset) => {
    const literal = literalAt(syntax, offset);
    return literal && literal.start < offset && offset < literal.end ? literal : undefined;
  });
  if (!first && !last) return [{ start, end, text: FastStringBuffer.textToSource(text).toString() }];
  const isInOneString = first && first.token === last?.token && first.kind !== Kind.Character;
  const spelling = isInOneString ? spellingInside(first, start, end, text) : undefined;
  if (spelling === undefined) throw new Error('Text cannot be inserted here without changing the literal around it.');
  return [{ start, end, text: spelling }];
}

/** How to write `text` in a literal so that the rest of its value stays, if that can be done. */
function spellingInside(literal: Literal, start: number, end: number, text: string): string | undefined {
  const [before, after] = [literal.source.slice(0, start - literal.start), literal.source.slice(end - literal.start)];
  const valueWith = (middle: string): string | undefined => valueOf(before + middle + after);
  // Two stand-ins, which no escape can take in, show where the text lands in the value.
  const [one, other] = [valueWith('!'), valueWith('?')];
  if (one === undefined || other === undefined) return undefined;
  const at = difference(one, other).start;
  const [head, tail] = [one.slice(0, at), one.slice(at + 1)];
  if (start === end && head + tail !== literal.value) return undefined;
  // A digit could lengthen an octal escape before it, and a text block strips spaces at either end of a line.
  const shielded = literalContent(text).replace(/^[0-7 ]| $/g, (edge) => `\\0${edge.charCodeAt(0).toString(8)}`);
  return [literalContent(text), shielded].find((spelling) => valueWith(spelling) === head + text + tail);
}
