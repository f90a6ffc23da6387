import type { PositionsBag } from '../../../highlight/positions-bag.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import { colour, Modifier, type Colour, type TokenType } from '../../colour.js';
import type { Highlighter } from '../../kit.js';
import { isComment, Kind } from '../kind.js';
import { Role } from '../role.js';
import { paintInsideComment, paintInsideLiteral } from './inside-literal.js';
import { lexicalColour } from './lexical.js';

const DECLARED: Partial<Record<Role, TokenType>> = {
  [Role.DeclaredType]: 'class',
  [Role.DeclaredTypeParameter]: 'typeParameter',
  [Role.DeclaredMethod]: 'method',
  [Role.DeclaredConstructor]: 'class',
  [Role.DeclaredField]: 'property',
  [Role.DeclaredEnumConstant]: 'enumMember',
  [Role.DeclaredComponent]: 'property',
  [Role.DeclaredParameter]: 'parameter',
  [Role.DeclaredLocal]: 'variable',
  [Role.DeclaredPattern]: 'variable',
};

export class JavaHighlighter implements Highlighter {
  constructor(private readonly syntax: Syntax) {}

  paint(span: Span, bag: PositionsBag): void {
    const { syntax } = this;
    const { tokens } = syntax;
    const last = syntax.tokenAt(span.end - 1);
    let origin = 0;
    const paint = (start: number, end: number, attributes: Colour): void => {
      start = Math.max(origin + start, span.start);
      end = Math.min(origin + end, span.end);
      if (start < end) bag.addRange(start, end, attributes);
    };
    for (let token = Math.max(0, tokens.indexAt(span.start)); token <= last; token++) {
      const kind: Kind = tokens.kind[token];
      const role: Role = tokens.role[token];
      const declared = DECLARED[role];
      const attributes = declared ? colour(declared, Modifier.Declaration) : lexicalColour(kind, role);
      origin = tokens.start[token];
      if (attributes) paint(0, tokens.length[token], attributes);
      if (isComment(kind)) paintInsideComment(syntax.textOf(token), kind, paint);
      else if (kind >= Kind.Character && kind <= Kind.TextBlock) paintInsideLiteral(syntax.textOf(token), paint);
    }
  }
}
