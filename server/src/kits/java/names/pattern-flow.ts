import { NONE } from '../../../braces/brace-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';
import { reachOf, type Reach } from './scope.js';

/** The pattern variables that a condition has matched when it is true, and when it is false. */
interface Outcome {
  readonly whenTrue: readonly number[];
  readonly whenFalse: readonly number[];
}

const NOTHING: Outcome = { whenTrue: [], whenFalse: [] };

/** How many variables leave one pair of parentheses, so that nesting does not multiply the work. */
const MAX_VARIABLES = 64;

/** Works out where each pattern variable is definitely matched, as section 6.3 of the language specification does. */
export class PatternFlow {
  private readonly reaches = new Map<number, Reach[]>();
  private readonly analysed = new Set<number>();

  constructor(private readonly tree: LazyTree) {}

  /** Of a `DeclaredPattern` whose `instanceof` or `case` has been analysed. */
  reachesOf(variable: number): readonly Reach[] {
    return this.reaches.get(variable) ?? [];
  }

  /** Analyses the whole condition or case label around an `instanceof` or `case`. */
  analyse(keyword: number): void {
    const { tree } = this;
    let item = tree.itemOf(keyword);
    while (tree.role(tree.parent(item)) === Role.Group) item = tree.itemOf(tree.parent(item));
    if (this.analysed.has(item)) return;
    this.analysed.add(item);
    if (tree.kind(item) === Kind.Case) return this.caseLabel(item);
    const outcome = this.condition(item);
    if (tree.role(tree.parent(item)) === Role.Header) this.header(item, outcome);
  }

  /** Lets `variables` be seen in `reach`, whose end may be set later. */
  show(variables: readonly number[], reach: Reach): Reach {
    for (const variable of variables) {
      const reaches = this.reaches.get(variable);
      if (reaches) reaches.push(reach);
      else this.reaches.set(variable, [reach]);
    }
    return reach;
  }

  /** Reads the flat expression in `item` from `first` to `end`. */
  private condition(item: number, first = item, end = this.tree.end(item)): Outcome {
    const { tree } = this;
    const expression = new Expression(this, item);
    let inPattern = false;
    for (let token = first; token < end; token = tree.stepIn(item, token)) {
      const role = tree.role(token);
      const kind = tree.kind(token);
      if (kind === Kind.Instanceof || role === Role.CaseKeyword) {
        inPattern = true;
      } else if (role === Role.DeclaredPattern || (role === Role.Arguments && inPattern)) {
        expression.operand({ whenTrue: this.variablesIn(token), whenFalse: [] });
      } else if (role === Role.Group) {
        for (const inner of tree.items(token)) expression.operand(this.condition(inner));
      } else if (role >= Role.Binary && role <= Role.Prefix) {
        inPattern = false;
        expression.operator(token, kind, role);
      } else if (role === Role.Comma || (role === Role.Keyword && kind === Kind.When)) {
        inPattern &&= role === Role.Comma && tree.kind(item) === Kind.Case;
        expression.operator(token, kind === Kind.When ? Kind.AndAnd : kind, role);
      }
    }
    return expression.finish(end);
  }

  private variablesIn(pattern: number): number[] {
    const variables: number[] = [];
    for (let token = pattern, end = this.tree.end(pattern); token < end; token++) {
      if (this.tree.role(token) === Role.DeclaredPattern) variables.push(token);
    }
    return variables;
  }

  private caseLabel(item: number): void {
    const { tree } = this;
    const arrow = tree.findIn(item, Role.Arrow);
    let end = tree.end(item);
    const { whenTrue } = this.condition(item, item, arrow === NONE ? end : arrow);
    if (arrow !== NONE) {
      this.show(whenTrue, reachOf(arrow, item));
      this.condition(item, arrow);
    } else if (whenTrue.length > 0 && this.isInBlock(item)) {
      const block = tree.parent(item);
      while (end < tree.end(block) && tree.role(end) !== Role.CaseKeyword) end = tree.end(end);
      this.show(whenTrue, reachOf(tree.end(item), block, end));
    }
  }

  private header(item: number, { whenTrue, whenFalse }: Outcome): void {
    if (whenTrue.length + whenFalse.length === 0) return;
    const { tree } = this;
    const header = tree.parent(item);
    const statement = tree.parent(header);
    const keyword = tree.previousCode(header);
    let after = whenFalse;
    if (tree.kind(keyword) === Kind.If) {
      const then = this.partAfter(header);
      if (then === NONE) return;
      this.show(whenTrue, reachOf(then, then));
      const elseKeyword = this.partAfter(then);
      if (elseKeyword !== NONE) this.show(whenFalse, reachOf(elseKeyword, statement));
      if (keyword !== statement) return;
      const otherwise = elseKeyword === NONE ? NONE : this.partAfter(elseKeyword);
      if (this.completes(then)) after = this.completes(otherwise) ? [] : whenTrue;
    } else if (tree.kind(keyword) === Kind.While || tree.kind(keyword) === Kind.For) {
      this.show(whenTrue, reachOf(tree.end(item), statement));
    } else {
      return;
    }
    if (this.isInBlock(statement)) this.show(after, reachOf(tree.end(statement), tree.parent(statement)));
  }

  /** The next sibling that is code, or `NONE`. */
  private partAfter(token: number): number {
    const next = this.tree.codeFrom(this.tree.end(token));
    return this.tree.parent(next) === this.tree.parent(token) ? next : NONE;
  }

  private isInBlock(statement: number): boolean {
    const role = this.tree.role(this.tree.parent(statement));
    return role >= Role.MethodBody && role <= Role.Block;
  }

  /**
   * Whether a branch surely runs on into the next statement. One that ends in a compound statement is taken not to:
   * if it did, using the variable afterwards would hardly compile.
   */
  private completes(branch: number): boolean {
    const { tree } = this;
    if (branch === NONE || (!tree.isStatement(branch) && tree.role(branch) !== Role.Block)) return true;
    const last = tree.role(branch) === Role.Block ? tree.items(branch).pop() : branch;
    if (last === undefined) return true;
    const role = tree.role(last);
    const kind = tree.kind(last);
    if (kind === Kind.If) return tree.findIn(last, Role.Keyword) === NONE;
    if (role === Role.Keyword) return kind === Kind.New || kind === Kind.Assert;
    return role !== Role.HeaderKeyword && role !== Role.Block;
  }
}

/** The operands of `&&`, or of `||`, that have been read. Each sees what those before it have matched. */
class Chain {
  variables: number[] = [];
  reaches: Reach[] = [];

  add(variables: readonly number[], reach: Reach): void {
    for (const variable of variables) this.variables.push(variable);
    this.reaches.push(reach);
  }

  /** Returns the variables of all operands, `last` being those of the last. */
  close(end: number, last: readonly number[]): number[] {
    for (const reach of this.reaches.splice(0)) reach.end = end;
    return this.variables.splice(0).concat(last).slice(-MAX_VARIABLES);
  }
}

/** Gives a flat expression the precedence of `!`, `&&`, `||` and `?:`. */
class Expression {
  private current = NOTHING;
  private negated = false;
  private readonly and = new Chain();
  private readonly or = new Chain();
  /** The branches of conditionals that have not ended. */
  private readonly branches: Reach[] = [];
  private readonly questions: { branches: number; whenFalse: readonly number[] }[] = [];

  constructor(
    private readonly flow: PatternFlow,
    private readonly item: number,
  ) {}

  operand(outcome: Outcome): void {
    this.current = this.negated ? { whenTrue: outcome.whenFalse, whenFalse: outcome.whenTrue } : outcome;
  }

  operator(token: number, kind: Kind, role: Role): void {
    this.negated = kind === Kind.Not && !this.negated;
    if (kind === Kind.AndAnd) {
      this.and.add(this.current.whenTrue, this.show(this.current.whenTrue, token));
    } else if (kind === Kind.OrOr) {
      const { whenFalse } = this.closeAnd(token);
      this.or.add(whenFalse, this.show(whenFalse, token));
    } else if (role === Role.TernaryQuestion) {
      const { whenTrue, whenFalse } = this.closeOr(token);
      this.questions.push({ branches: this.branches.length, whenFalse });
      this.branches.push(this.show(whenTrue, token));
    } else if (role === Role.TernaryColon || role === Role.Comma) {
      this.closeOr(token);
      const question = this.questions.pop();
      for (const reach of this.branches.splice(question?.branches ?? 0)) reach.end = token;
      if (question) this.branches.push(this.show(question.whenFalse, token));
    } else {
      return;
    }
    this.current = NOTHING;
  }

  finish(end: number): Outcome {
    const outcome = this.closeOr(end);
    for (const reach of this.branches) reach.end = end;
    return this.branches.length > 0 ? NOTHING : outcome;
  }

  private show(variables: readonly number[], start: number): Reach {
    return this.flow.show(variables, reachOf(start, this.item));
  }

  private closeAnd(end: number): Outcome {
    if (this.and.reaches.length === 0) return this.current;
    return { whenTrue: this.and.close(end, this.current.whenTrue), whenFalse: [] };
  }

  private closeOr(end: number): Outcome {
    const last = this.closeAnd(end);
    return this.or.reaches.length === 0 ? last : { whenTrue: [], whenFalse: this.or.close(end, last.whenFalse) };
  }
}
