import { TokenClass, tokenClasses } from '../token-class.js';
import { Kind } from './kind.js';

export const JAVA_CLASSES = tokenClasses(
  [TokenClass.LineComment, Kind.LineComment],
  [TokenClass.DocLine, Kind.MarkdownComment],
  [TokenClass.BlockComment, Kind.BlockComment, Kind.DocComment],
  [TokenClass.Invisible, Kind.Invisible, Kind.Backslash],
  [TokenClass.Number, Kind.Number],
  [TokenClass.TextBlock, Kind.TextBlock, Kind.Slashy],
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
  [TokenClass.Switch, Kind.Switch],
  [TokenClass.Try, Kind.Try],
  [TokenClass.Catch, Kind.Catch],
  [TokenClass.Finally, Kind.Finally],
  [TokenClass.OperandKeyword, Kind.New],
  [TokenClass.InfixKeyword, Kind.Instanceof],
);
