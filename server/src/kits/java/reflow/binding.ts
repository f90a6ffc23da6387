import { Role } from '../../../braces/role.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { Kind } from '../kind.js';

/** How tightly a token binds the expression around it. */
export const enum Binding {
  /** No expression goes on past it. */
  End,
  Assignment,
  Conditional,
  Or,
  And,
  BitOr,
  Xor,
  BitAnd,
  Equality,
  Relation,
  Instanceof,
  Shift,
  Sum,
  Product,
  /** Part of an operand. */
  Operand,
}

/** The binding of a binary operator or keyword whose text starts with the character `first`. */
export function bindingOfOperator({ kind, role }: TokenStore, token: number, first: string): Binding {
  switch (kind[token] as Kind) {
    case Kind.When:
      return Binding.End;
    case Kind.OrOr:
      return Binding.Or;
    case Kind.AndAnd:
      return Binding.And;
    case Kind.Bar:
      return Binding.BitOr;
    case Kind.Ampersand:
      return Binding.BitAnd;
    case Kind.Comparison:
      return first === '<' ? Binding.Relation : Binding.Equality;
    case Kind.Less:
    case Kind.GreaterEqual:
      return Binding.Relation;
    case Kind.Greater:
      return role[token + 1] === Role.OperatorRest ? Binding.Shift : Binding.Relation;
    case Kind.Instanceof:
      return Binding.Instanceof;
    case Kind.Sign:
      return Binding.Sum;
    case Kind.Star:
      return Binding.Product;
    case Kind.OtherOperator:
      if (first === '^') return Binding.Xor;
      return first === '<' ? Binding.Shift : Binding.Product;
    default:
      return Binding.Operand;
  }
}
