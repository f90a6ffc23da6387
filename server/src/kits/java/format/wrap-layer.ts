import type { FormatLayer } from '../../../format/format-layer.js';
import { Shape } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { NONE, type JavaTree } from '../java-tree.js';
import { isTrivia, Kind } from '../kind.js';
import { isCloser, isOpener, Role } from '../role.js';
import { indentLine } from './indentation-layer.js';
import { Indenter } from './indenter.js';
import { JavaFormatSupport } from './java-format-support.js';

/** How many tokens past the margin still count in finding a line's outermost level. */
const LOOKAHEAD = 400;

/** How loosely a break binds, loosest first. Each pair of brackets around it adds `Count`. */
const enum Binding {
  Comma,
  Ternary,
  Or,
  And,
  Comparison,
  Sum,
  Product,
  Dot,
  Count,
}

/** Breaks the lines that are longer than `lineWidth`, each at its outermost level. */
export const wrapLayer: FormatLayer = {
  name: 'line-width',
  format(writer) {
    const { lineWidth } = writer.settings;
    if (lineWidth === null || writer.keystroke || writer.isIndentOnly()) return;
    const support = new JavaFormatSupport(writer);
    const indenter = new Indenter(support);
    for (let first = support.first; first <= support.last; first++) {
      if (!support.startsLine(first) || !support.isWritable(first)) continue;
      for (let at = chooseBreak(support, first, lineWidth); at !== NONE; at = chooseBreak(support, first, lineWidth)) {
        if (!support.setBreaksBefore(at, 1)) break;
        indentLine(support, indenter, at, indenter.indentAt(at));
        // The lines below may hang from the new one.
        writer.setRestartFormat(true);
        writer.needsSecondLook = true;
      }
    }
  },
};

/** At the loosest level: the last break that leaves a line which fits, or else the first. */
function chooseBreak(support: JavaFormatSupport, first: number, lineWidth: number): number {
  const { java, tokens } = support;
  let best = NONE;
  let bestLevel = Infinity;
  let overflow = NONE;
  let brackets = 0;
  for (let token = first; token < support.last && (token === first || !support.startsLine(token)); token++) {
    const role = java.role(token);
    if (role === Role.Error) return NONE;
    if (overflow !== NONE && token > overflow + LOOKAHEAD) break;
    const binding = token === first ? NONE : bindingBefore(java, token);
    const level = brackets * Binding.Count + binding;
    if (binding !== NONE && (level < bestLevel || (level === bestLevel && overflow === NONE))) {
      best = token;
      bestLevel = level;
    }
    if (tokens.shape[token] & Shape.Multiline) break;
    if (overflow === NONE && !isTrivia(java.kind(token)) && support.columnOf(token) + tokens.length[token] > lineWidth)
      overflow = token;
    if (isOpener(role)) brackets++;
    else if (isCloser(role)) brackets--;
  }
  return overflow === NONE ? NONE : best;
}

function bindingBefore(java: JavaTree, token: number): number {
  const role = java.role(token);
  if (isTrivia(java.kind(token)) || isCloser(role) || !isWellFormed(java, token)) return NONE;
  if (java.role(token - 1) === Role.Comma) return role === Role.Semicolon ? NONE : Binding.Comma;
  if (role === Role.TernaryQuestion || role === Role.TernaryColon) return Binding.Ternary;
  if (role === Role.Dot) return java.role(token - 1) === Role.CloseParen ? Binding.Dot : NONE;
  if (role !== Role.Binary) return NONE;
  switch (java.kind(token)) {
    case Kind.OrOr:
      return Binding.Or;
    case Kind.AndAnd:
      return Binding.And;
    case Kind.Sign:
      return Binding.Sum;
    case Kind.Star:
    case Kind.OtherOperator:
      return Binding.Product;
    default:
      return Binding.Comparison;
  }
}

/** In a bracket that is not closed, a new line could change where the parser gives the bracket up. */
function isWellFormed(java: JavaTree, token: number): boolean {
  const bracket = java.bracketOf(token);
  return (
    bracket === ROOT ||
    java.kind(bracket) === Kind.LeftBrace ||
    java.links.end[bracket] > java.readableTo ||
    java.closerOf(bracket) !== NONE
  );
}
