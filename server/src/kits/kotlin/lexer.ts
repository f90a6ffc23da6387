import {
  Char,
  codeAt,
  endOfLineComment,
  endOfNumber,
  hasLineEnd,
  isDigit,
  kindsByCharacter,
  longer,
} from '../../braces/lex/scanning.js';
import { readString } from '../../braces/lex/templates.js';
import { hashOfName, hashWith, ownKinds, readAsciiWord, WORD_PART, WordTable } from '../../braces/lex/words.js';
import { UNTERMINATED } from '../../braces/token-class.js';
import { lexConflictMarker } from '../../syntax/conflict-markers.js';
import type { Scan } from '../../syntax/language.js';
import { once } from '../../util/once.js';
import { Kind } from './kind.js';
import { endOfBlockComment, endOfQuoted, STRINGS } from './literals.js';

const WORDS = new WordTable(Kind.Identifier, [
  [Kind.MemberModifier, 'public protected private internal override'],
  [Kind.OtherModifier, 'abstract final open sealed data inner value annotation const lateinit expect actual external'],
  [Kind.OtherModifier, 'inline noinline crossinline reified infix operator tailrec vararg out'],
  [Kind.Jump, 'break continue'],
  [Kind.Constant, 'true false null'],
  ...ownKinds(Kind, 'By Where Get Set Field Init Constructor Import Context Catch Finally Enum Companion Suspend'),
  ...ownKinds(Kind, 'Class Interface Object Typealias Fun Val Var Package If Else When For While Do Try Return Throw'),
  ...ownKinds(Kind, 'This Super As Is In'),
]);

const SINGLE = kindsByCharacter(Kind.Unknown, [
  ['abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$', Kind.Identifier],
  ['0123456789', Kind.Number],
  ['\f', Kind.Invisible],
  ['(', Kind.LeftParen],
  [')', Kind.RightParen],
  ['{', Kind.LeftBrace],
  ['}', Kind.RightBrace],
  ['[', Kind.LeftBracket],
  [']', Kind.RightBracket],
  [';', Kind.Semicolon],
  [',', Kind.Comma],
  ['@', Kind.At],
  ['.', Kind.Dot],
  [':', Kind.Colon],
  ['?', Kind.Question],
  ['=', Kind.Assign],
  ['!', Kind.Not],
  ['&', Kind.Ampersand],
  ['<', Kind.Less],
  ['>', Kind.Greater],
  ['+-', Kind.Sign],
  ['*', Kind.Star],
  ['/%', Kind.Division],
]);

const unicodeWordPart = once(() => /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cs}]/u);

export function lexKotlin(scan: Scan): Kind {
  const code = scan.text.charCodeAt(scan.position);
  if (code === Char.Quote || code === Char.Dollar) return lexStringOrWord(scan);
  if (code >= 128) {
    return isWordPart(code) ? lexWord(scan) : longer(scan, code === Char.ByteOrderMark ? Kind.Invisible : Kind.Unknown);
  }
  const kind: Kind = SINGLE[code];
  if (kind === Kind.Identifier) return lexWord(scan);
  if (kind === Kind.Number) return lexNumber(scan);
  if (codeAt(scan.text, scan.position + 1) === code && lexConflictMarker(scan)) return Kind.Invisible;
  scan.position++;
  return kind >= Kind.LeftParen && kind <= Kind.At ? kind : lexSymbol(scan, code, kind);
}

export function isWordPart(code: number): boolean {
  return code < 128 ? WORD_PART[code] === 1 : unicodeWordPart().test(String.fromCharCode(code));
}

/** Reads on from the first character of an operator, comment or quoted token. */
function lexSymbol(scan: Scan, code: number, kindAlone: Kind): Kind {
  const { text, position } = scan;
  const next = codeAt(text, position);
  switch (code) {
    case Char.Dot:
      return isDigit(next) ? lexNumber(scan) : next === Char.Dot ? lexRange(scan) : kindAlone;
    case Char.Question:
      if (next === Char.Dot) return longer(scan, Kind.SafeDot);
      // In `String?::length` the question mark ends a type.
      return next === Char.Colon && codeAt(text, position + 1) !== next ? longer(scan, Kind.Elvis) : kindAlone;
    case Char.Colon:
      return next === code ? longer(scan, Kind.DoubleColon) : kindAlone;
    case Char.Bang:
      return next === Char.Equals ? lexEquality(scan) : lexNot(scan);
    case Char.Equals:
      return next === Char.Equals ? lexEquality(scan) : kindAlone;
    case Char.Less:
    case Char.Greater:
      return next === Char.Equals ? longer(scan, code === Char.Less ? Kind.Comparison : Kind.GreaterEqual) : kindAlone;
    case Char.Ampersand:
    case Char.Bar:
      return next === code ? longer(scan, Kind.Logical) : kindAlone;
    case Char.Apostrophe:
      endAt(scan, endOfQuoted(text, position - 1));
      return Kind.Character;
    case Char.Backtick:
      // It means the same as the name without its backticks.
      if (endAt(scan, endOfQuoted(text, position - 1))) {
        scan.value = hashOfName(text.slice(position, scan.position - 1));
      }
      return Kind.QuotedName;
    case Char.Hash:
      return next === Char.Bang ? lexLineComment(scan) : kindAlone;
    case Char.Slash:
      if (next === Char.Slash) return lexLineComment(scan);
      if (next === Char.Star) return lexBlockComment(scan);
      break;
    case Char.Plus:
    case Char.Minus:
      if (next === code) return longer(scan, Kind.Increment);
      if (code === Char.Minus && next === Char.Greater) return longer(scan, Kind.Arrow);
      break;
    case Char.Star:
    case Char.Percent:
      break;
    default:
      return kindAlone;
  }
  return next === Char.Equals ? longer(scan, Kind.CompoundAssign) : kindAlone;
}

/** Ends the token at `end`, which is negative if it is not closed. Says whether it is closed. */
function endAt(scan: Scan, end: number): boolean {
  scan.position = Math.abs(end);
  if (end < 0) scan.value = UNTERMINATED;
  return end > 0;
}

/** Three dots are reserved. As one token, they show that `1 .. .5` cannot be closed up. */
function lexRange(scan: Scan): Kind {
  const third = codeAt(scan.text, ++scan.position);
  if (third === Char.Dot) return longer(scan, Kind.Unknown);
  return third === Char.Less ? longer(scan, Kind.Range) : Kind.Range;
}

function lexEquality(scan: Scan): Kind {
  return codeAt(scan.text, ++scan.position) === Char.Equals ? longer(scan, Kind.Comparison) : Kind.Comparison;
}

/** `!`, `!!`, `!in` or `!is`. The compiler reads `a!!=b` as `a! != b`. */
function lexNot(scan: Scan): Kind {
  const { text, position } = scan;
  if (codeAt(text, position) === Char.Bang && codeAt(text, position + 1) !== Char.Equals) {
    return longer(scan, Kind.NotNull);
  }
  const kind = text.startsWith('in', position) ? Kind.In : text.startsWith('is', position) ? Kind.Is : Kind.Not;
  if (kind === Kind.Not || isWordPart(codeAt(text, position + 2))) return Kind.Not;
  scan.position += 2;
  return kind;
}

function lexWord(scan: Scan): Kind {
  const { text, position: start } = scan;
  readAsciiWord(scan);
  let { position: at, value: hash } = scan;
  for (let code; isWordPart((code = codeAt(text, at))); at++) hash = hashWith(hash, code);
  scan.value = hash;
  scan.position = at;
  const kind = WORDS.kindOf(hash, at - start);
  return kind === Kind.As && codeAt(text, at) === Char.Question ? longer(scan, kind) : kind;
}

function lexNumber(scan: Scan): Kind {
  scan.position = endOfNumber(scan.text, scan.position, isWordPart);
  return Kind.Number;
}

function lexStringOrWord(scan: Scan): Kind {
  const quote = STRINGS.quoteAt(scan.text, scan.position);
  if (!quote) return lexWord(scan);
  readString(scan, quote, STRINGS);
  return quote.hasEscapes ? Kind.String : Kind.RawString;
}

function lexLineComment(scan: Scan): Kind {
  scan.position = endOfLineComment(scan.text, scan.position);
  return Kind.LineComment;
}

function lexBlockComment(scan: Scan): Kind {
  const { text, position } = scan;
  endAt(scan, endOfBlockComment(text, position - 1));
  scan.multiline = hasLineEnd(text, position, scan.position);
  const isDoc = codeAt(text, position + 1) === Char.Star && codeAt(text, position + 2) !== Char.Slash;
  return isDoc ? Kind.DocComment : Kind.BlockComment;
}
