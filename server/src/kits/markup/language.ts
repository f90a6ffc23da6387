import type { Language } from '../../syntax/language.js';
import { MarkupLexer } from './lexer.js';
import { MarkupParser } from './structure.js';
import { Kind, type Dialect } from './tokens.js';

export function markupLanguage(dialect: Dialect): Language {
  const lexer = new MarkupLexer(dialect);
  return {
    lex: (scan) => lexer.lex(scan),
    parse: (pass) => new MarkupParser(pass, dialect).parse(),
    isComment: (kind) => kind === Kind.Comment,
    kindName: (kind) => Kind[kind],
  };
}
