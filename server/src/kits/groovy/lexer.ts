// Groovy's tokens are Java's, with more strings, operators and keywords.

import { isComment, isLiteral, isName, Kind } from '../../braces/java-family/kind.js';
import { isWordPart, lexJava, lexWord, SINGLE } from '../../braces/java-family/lexer.js';
import { Char, codeAt, endOfNumber, isDigit, longer } from '../../braces/lex/scanning.js';
import { readString } from '../../braces/lex/templates.js';
import { ownKinds, WordTable } from '../../braces/lex/words.js';
import { lexConflictMarker } from '../../syntax/conflict-markers.js';
import { isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { quoteAt, SLASHY, startsComment, STRINGS } from './strings.js';

/**
 * What it takes to tell a slash that divides from one that quotes. It divides after an operand, unless a line end has
 * ended the statement. Line ends do that in braces, but not in `(` or `[`.
 */
const enum State {
  /** A bit for each of the innermost open brackets, set for `(` and `[`. The innermost is the lowest. */
  Brackets = 127,
  InList = 1,
  AfterOperand = 128,
}

/** What a kind of token does to `State.AfterOperand`. */
const enum Effect {
  None,
  EndsOperand,
  WantsOperand,
}

const EFFECTS = Uint8Array.from({ length: 256 }, (_, kind: Kind) => {
  if (isComment(kind) || kind === Kind.Invisible) return Effect.None;
  return endsOperand(kind) ? Effect.EndsOperand : Effect.WantsOperand;
});

const WORDS = new WordTable(Kind.Identifier, ownKinds(Kind, 'Def Trait As In'));

/** Of two that start alike, the longer comes first. */
const OPERATORS = operatorsByFirstCharacter([
  [Kind.Ellipsis, '...'],
  [Kind.Range, '..< .. <..< <..'],
  [Kind.Dot, '.& ??. ?. *.'],
  [Kind.LeftBracket, '?['],
  [Kind.Elvis, '?:'],
  [Kind.CompoundAssign, '?= **='],
  [Kind.OtherOperator, '**'],
  [Kind.Comparison, '<=> ==~ === ==> =~ !=='],
  [Kind.Instanceof, '!instanceof'],
  [Kind.In, '!in'],
]);

function operatorsByFirstCharacter(rows: [Kind, string][]): [string, Kind][][] {
  const table = Array.from({ length: 128 }, (): [string, Kind][] => []);
  for (const [kind, texts] of rows) for (const text of texts.split(' ')) table[text.charCodeAt(0)].push([text, kind]);
  return table;
}

export function lexGroovy(scan: Scan): Kind {
  const kind = readToken(scan);
  scan.state = stateAfter(scan, kind);
  return kind;
}

function readToken(scan: Scan): Kind {
  const { text, position: start } = scan;
  const code = text.charCodeAt(start);
  const alone: Kind = code < 128 ? SINGLE[code] : Kind.Unknown;
  if (alone >= Kind.LeftParen && alone <= Kind.Comma) return longer(scan, alone);
  if (alone === Kind.Identifier && code !== Char.Dollar) return wordKind(scan, start, lexWord(scan));
  const quotes = code === Char.Slash && !(scan.state & State.AfterOperand) && !startsComment(text, start);
  const quote = quotes ? SLASHY : quoteAt(text, start);
  if (quote) {
    readString(scan, quote, STRINGS);
    return quote.closer[0] === '/' ? Kind.Slashy : quote.openerLength > 1 ? Kind.TextBlock : Kind.String;
  }
  if (isDigit(code) || (code === Char.Dot && isDigit(codeAt(text, start + 1)))) {
    scan.position = endOfNumber(text, start, isWordPart);
    return Kind.Number;
  }
  if (code === Char.Backslash && endsLine(text, start + 1)) return longer(scan, Kind.Backslash);
  if (code < 128 && OPERATORS[code].length > 0 && mayGoOn(code, codeAt(text, start + 1))) {
    if (lexConflictMarker(scan)) return Kind.Invisible;
    const kind = readOperator(scan, OPERATORS[code]);
    if (kind) return kind;
  }
  const kind = lexJava(scan);
  return kind === Kind.OtherOperator && code === Char.Slash ? Kind.Slash : wordKind(scan, start, kind);
}

/** What Groovy makes of a token that is of `kind` in Java. Only words differ. */
function wordKind({ text, value, position }: Scan, start: number, kind: Kind): Kind {
  if (kind !== Kind.Identifier) return kind === Kind.Reserved ? Kind.Identifier : kind;
  return isCapital(text.charCodeAt(start)) ? Kind.Capitalized : WORDS.kindOf(value, position - start);
}

/** Most signs stand before a space or a name, and of the operators above only `!in…` goes on with either. */
function mayGoOn(sign: number, next: number): boolean {
  return sign === Char.Bang || !(isBlank(next) || isWordPart(next));
}

function readOperator(scan: Scan, candidates: readonly [string, Kind][]): Kind | undefined {
  const { text, position } = scan;
  for (const [operator, kind] of candidates) {
    if (!text.startsWith(operator, position)) continue;
    const end = position + operator.length;
    if ((kind === Kind.In || kind === Kind.Instanceof) && isWordPart(codeAt(text, end))) continue;
    scan.position = end;
    return kind;
  }
  return undefined;
}

/** Blanks may follow and the text may end, since trimming or a final newline must not change the token. */
function endsLine(text: string, at: number): boolean {
  while (isBlank(codeAt(text, at)) && !isLineEnd(codeAt(text, at))) at++;
  return at === text.length || isLineEnd(codeAt(text, at));
}

function isCapital(code: number): boolean {
  return code < 128 ? code >= Char.UpperA && code <= Char.UpperZ : /\p{Lu}/u.test(String.fromCharCode(code));
}

function stateAfter(scan: Scan, kind: Kind): number {
  const { state } = scan;
  const effect: Effect = EFFECTS[kind];
  if (kind === Kind.Backslash) return state;
  const isBracket = kind >= Kind.LeftParen && kind <= Kind.RightBracket;
  const brackets = isBracket ? bracketsAfter(state & State.Brackets, kind) : state & State.Brackets;
  if (effect === Effect.None ? !(state & State.AfterOperand) : effect === Effect.WantsOperand) return brackets;
  if (!(brackets & State.InList)) {
    const { text } = scan;
    for (let at = scan.position, code; isBlank((code = codeAt(text, at))); at++) if (isLineEnd(code)) return brackets;
  }
  return brackets | State.AfterOperand;
}

function bracketsAfter(brackets: number, kind: Kind): number {
  switch (kind) {
    case Kind.LeftParen:
    case Kind.LeftBracket:
      return ((brackets << 1) | State.InList) & State.Brackets;
    case Kind.LeftBrace:
      return (brackets << 1) & State.Brackets;
    case Kind.RightParen:
    case Kind.RightBracket:
      return brackets & State.InList ? brackets >> 1 : brackets;
    case Kind.RightBrace:
      // It also closes any list that was left open in its block.
      while (brackets & State.InList) brackets >>= 1;
      return brackets >> 1;
    default:
      return brackets;
  }
}

function endsOperand(kind: Kind): boolean {
  if (isName(kind)) return kind !== Kind.Yield;
  const closes = kind === Kind.RightParen || kind === Kind.RightBracket || kind === Kind.RightBrace;
  return closes || isLiteral(kind) || kind === Kind.This || kind === Kind.Increment;
}
