import type { Lexicon } from '../../braces/lexicon.js';
import { TokenClass, tokenClasses } from '../../braces/token-class.js';
import type { Language } from '../../syntax/language.js';
import { isComment, isName, Kind } from './kind.js';
import { lexKotlin } from './lexer.js';
import { STRINGS } from './literals.js';
import { parseKotlin } from './parser/kotlin-parser.js';

export const KOTLIN: Language = {
  lex: lexKotlin,
  parse: parseKotlin,
  isComment,
  kindName: (kind) => Kind[kind],
  imbalance: (kindCounts) => kindCounts[Kind.LeftBrace] - kindCounts[Kind.RightBrace],
};

export const KOTLIN_CLASSES = tokenClasses(
  [TokenClass.LineComment, Kind.LineComment],
  [TokenClass.BlockComment, Kind.BlockComment, Kind.DocComment],
  [TokenClass.Invisible, Kind.Invisible],
  [TokenClass.Number, Kind.Number],
  [TokenClass.TextBlock, Kind.RawString],
  [TokenClass.OtherLiteral, Kind.Constant, Kind.Character, Kind.String],
  [TokenClass.LeftParen, Kind.LeftParen],
  [TokenClass.RightParen, Kind.RightParen],
  [TokenClass.LeftBrace, Kind.LeftBrace],
  [TokenClass.RightBrace, Kind.RightBrace],
  [TokenClass.RightBracket, Kind.RightBracket],
  [TokenClass.Semicolon, Kind.Semicolon],
  [TokenClass.Colon, Kind.Colon],
  [TokenClass.If, Kind.If],
  [TokenClass.Else, Kind.Else],
  [TokenClass.Loop, Kind.For, Kind.While],
  [TokenClass.Do, Kind.Do],
  [TokenClass.Switch, Kind.When],
  [TokenClass.Try, Kind.Try],
  [TokenClass.Catch, Kind.Catch],
  [TokenClass.Finally, Kind.Finally],
);

export const KOTLIN_LEXICON: Lexicon = {
  classes: KOTLIN_CLASSES,
  isName,
  docComment: Kind.DocComment,
  importKeyword: Kind.Import,
  leftBracket: Kind.LeftBracket,
  increment: Kind.Increment,
  quoted: { [Kind.Character]: 'character literal', [Kind.String]: 'string', [Kind.RawString]: 'raw string' },
  endsAtLineEnd: true,
  strings: STRINGS,
};
