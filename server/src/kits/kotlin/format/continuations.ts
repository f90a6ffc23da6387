import { NONE } from '../../../braces/brace-tree.js';
import {
  SEARCH_LIMIT,
  WRAP,
  type Continuation,
  type WrapKind,
  type Wrapping,
} from '../../../braces/placement/continuation.js';
import { LineEndContinuations } from '../../../braces/placement/line-end-continuations.js';
import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { callsSupertypeAfterParen, constructorAround, constructorOnOwnLine } from './declaration-heads.js';

export const CONSTRUCTOR: WrapKind = { indent: 'constructorIndent', levels: 0 };
export const ELVIS: WrapKind = { indent: 'elvisIndent' };
export const SUPERTYPE_ARGUMENT: WrapKind = { indent: 'supertypeArgumentIndent', align: 'alignArguments' };

/** The coding conventions indent every continuation line by one level. */
export const KOTLIN_WRAPPING: Wrapping = {
  levels: 1,
  kinds: [...Object.values(WRAP), CONSTRUCTOR, ELVIS, SUPERTYPE_ARGUMENT],
  continuations: (tree, geometry) => new KotlinContinuations(tree, geometry),
};

class KotlinContinuations extends LineEndContinuations {
  protected override inBracket(bracket: number, lastPart: number, isComma: boolean): Continuation {
    const { kind, alignWith, sibling } = super.inBracket(bracket, lastPart, isComma);
    const isList = this.tree.role(bracket) !== Role.Header && this.tree.role(bracket) !== Role.Group;
    const own = !isList
      ? WRAP.argument
      : callsSupertypeAfterParen(this.tree, this.geometry, bracket)
        ? SUPERTYPE_ARGUMENT
        : kind;
    return { kind: own, anchor: this.lineOf(bracket), alignWith, sibling };
  }

  protected override inItem(item: number, lastPart: number, token: number): Continuation {
    const { kind, anchor, alignWith, sibling } = this.classify(item, lastPart, token);
    return { kind, anchor: this.lineOf(anchor), alignWith, sibling };
  }

  private classify(item: number, lastPart: number, token: number): Continuation {
    const { tree } = this;
    const before = tree.role(lastPart);
    const role = tree.role(token);
    const head = token === NONE ? NONE : constructorAround(tree, token);
    if (head !== NONE) return this.atSame(CONSTRUCTOR, item, lastPart, (part) => part >= head);
    if (role === Role.ClauseKeyword || before === Role.ClauseKeyword || before === Role.Comma) {
      return this.inClause(item, lastPart, role === Role.ClauseKeyword);
    }
    if (before === Role.Assign || role === Role.Assign || before === Role.TypeColon || role === Role.TypeColon) {
      return { kind: WRAP.assignment, anchor: item, alignWith: NONE, sibling: NONE };
    }
    if (before === Role.Arrow) return { kind: WRAP.assignment, anchor: item, alignWith: NONE, sibling: NONE };
    if (tree.kind(token) === Kind.Elvis || tree.kind(lastPart) === Kind.Elvis) {
      const chain = this.inChain(item, lastPart);
      const operator = this.atOperator(item, lastPart, false);
      return { ...(operator.sibling === NONE && chain.sibling !== NONE ? chain : operator), kind: ELVIS };
    }
    return super.inItem(item, lastPart, token);
  }

  /** Supertypes, constraints, or the parameters of a lambda. */
  private inClause(item: number, lastPart: number, startsClause: boolean): Continuation {
    const { tree, geometry } = this;
    const isLambdaHead = !tree.isStatement(item) && tree.role(tree.parent(item)) === Role.LambdaBody;
    if (isLambdaHead && geometry.startsLine(item)) {
      return { kind: WRAP.clause, anchor: item, alignWith: NONE, sibling: item };
    }
    const constructor = constructorOnOwnLine(tree, geometry, lastPart);
    const anchor = constructor === NONE ? item : constructor;
    let keyword = lastPart;
    for (
      let left = SEARCH_LIMIT;
      keyword > item && left > 0 && !startsClause;
      keyword = tree.previousPart(keyword), left--
    ) {
      const before = tree.role(tree.previousCode(keyword));
      if (geometry.startsLine(keyword) && (before === Role.Comma || before === Role.ClauseKeyword)) {
        return { kind: WRAP.clause, anchor, alignWith: NONE, sibling: keyword };
      }
      if (tree.kind(keyword) === Kind.Where && tree.role(keyword) === Role.ClauseKeyword) break;
    }
    return { kind: WRAP.clause, anchor, alignWith: NONE, sibling: NONE };
  }
}
