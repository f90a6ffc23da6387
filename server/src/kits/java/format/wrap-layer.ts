import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { Shape } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { NONE, type JavaTree } from '../java-tree.js';
import { isLiteral, isTrivia, Kind } from '../kind.js';
import { isBlockOpener, isCloser, isOpener, Role } from '../../../braces/role.js';
import { indentLine } from '../../../braces/placement/indentation-layer.js';
import { LinePlacer } from '../../../braces/placement/line-placer.js';
import { JAVA_CLASSES } from '../../../braces/java-family/token-classes.js';
import { JAVA_DIALECT } from './dialect.js';
import { BraceSupport } from '../../../braces/brace-support.js';
import { startsOwnLine } from '../../../braces/breaks/run-together.js';

/** How many tokens past the margin still count in finding a line's outermost level. */
const LOOKAHEAD = 400;

/** How loosely a break binds, loosest first. Each pair of brackets around it adds `Count`. */
const enum Binding {
  Block,
  Clause,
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
    const support = new BraceSupport(writer, JAVA_CLASSES);
    const placer = new LinePlacer(support, JAVA_DIALECT.placement);
    for (let first = support.first; first <= support.last; first++) {
      if (!support.startsLine(first) || !support.isWritable(first)) continue;
      for (let at = chooseBreak(support, first, lineWidth); at !== NONE; at = chooseBreak(support, first, lineWidth)) {
        const starts = startsOwnLine(support.code, at) ? statementsOfLine(support, first) : [at];
        if (!starts.every((start) => support.setBreaksBefore(start, 1))) break;
        for (const start of starts) indentLine(support, start, placer.placeCode(start));
        // The lines below may hang from the new one.
        writer.setRestartFormat(true);
        writer.needsSecondLook = true;
      }
    }
  },
};

/** A short block that does not fit is opened up, with the rest of its line. */
function statementsOfLine(support: BraceSupport, first: number): number[] {
  const starts: number[] = [];
  for (let token = first + 1; token <= support.last && !support.startsLine(token); token++) {
    if (startsOwnLine(support.code, token)) starts.push(token);
  }
  return starts;
}

/** At the loosest level: the last break that leaves a line which fits, or else the first. */
function chooseBreak(support: BraceSupport, first: number, lineWidth: number): number {
  const { code: java, tokens } = support;
  let best = NONE;
  let bestLevel = Infinity;
  let lastResort = NONE;
  let overflow = NONE;
  let brackets = 0;
  for (let token = first; token < support.last && (token === first || !support.startsLine(token)); token++) {
    const role = java.role(token);
    if (role === Role.Error) return NONE;
    if (overflow !== NONE && token > overflow + LOOKAHEAD) break;
    const binding = token === first ? NONE : bindingBefore(java, token);
    const level = (binding === Binding.Block ? brackets - 1 : brackets) * Binding.Count + binding;
    if (binding !== NONE && (level < bestLevel || (level === bestLevel && overflow === NONE))) {
      best = token;
      bestLevel = level;
    }
    if (lastResort === NONE && overflow === NONE && token > first && startsValue(support, token)) lastResort = token;
    if (tokens.shape[token] & Shape.Multiline) break;
    if (
      overflow === NONE &&
      !isTrivia(java.kind(token)) &&
      support.columnOf(token) + tokens.length[token] > lineWidth
    ) {
      overflow = token;
    }
    if (isOpener(role)) brackets++;
    else if (isCloser(role)) brackets--;
  }
  if (overflow === NONE) return NONE;
  return best === NONE ? lastResort : best;
}

/** After `=` or the parenthesis of a list, if a new line gains room. A literal stays with what it belongs to. */
function startsValue(support: BraceSupport, token: number): boolean {
  const { code: java, settings } = support;
  const before = java.role(token - 1);
  if (before !== Role.Assign && before !== Role.Arguments && before !== Role.Parameters) return false;
  const kind = java.kind(token);
  if (isTrivia(kind) || isLiteral(kind) || kind === Kind.LeftBrace || isCloser(java.role(token))) return false;
  const continuation = settings.continuationIndent ?? 2 * settings.indentSize;
  return support.columnOf(token) > support.indentOf(token) + continuation && isWellFormed(java, token);
}

function bindingBefore(java: JavaTree, token: number): number {
  const role = java.role(token);
  if (isTrivia(java.kind(token)) || isCloser(role) || !isWellFormed(java, token)) return NONE;
  if (isBlockOpener(java.role(token - 1)) && startsOwnLine(java, token)) return Binding.Block;
  if (role === Role.ClauseKeyword) return Binding.Clause;
  if (java.kind(token - 1) === Kind.Semicolon && java.role(java.bracketOf(token)) === Role.Header) {
    return java.kind(token) === Kind.Semicolon ? NONE : Binding.Clause;
  }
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
