import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { TokenClass } from '../token-class.js';
import type { SettingName } from '../../settings/schema.js';
import { isOpener, Role } from '../role.js';

/** Why a statement goes on in another line, and the settings that place such a line. */
export interface WrapKind {
  readonly indent: Extract<SettingName, `${string}Indent`>;
  readonly align?: Extract<SettingName, `align${string}s`>;
  /** The levels that it is indented by default, if they are not those of the language. */
  readonly levels?: number;
}

export const WRAP = {
  argument: { indent: 'argumentIndent', align: 'alignArguments' },
  parameter: { indent: 'parameterIndent', align: 'alignParameters' },
  resource: { indent: 'parameterIndent', align: 'alignResources' },
  chain: { indent: 'chainIndent', align: 'alignChains' },
  operator: { indent: 'operatorIndent', align: 'alignOperators' },
  enclosed: { indent: 'operatorIndent', levels: 1 },
  nestedOperator: { indent: 'nestedOperatorIndent', align: 'alignOperators' },
  condition: { indent: 'conditionIndent', levels: 0 },
  assignment: { indent: 'assignmentIndent' },
  clause: { indent: 'throwsIndent' },
  element: { indent: 'initializerIndent', levels: 1 },
  other: { indent: 'continuationIndent' },
} as const satisfies Record<string, WrapKind>;

/** What a line that continues a statement can take its place from. */
export interface Continuation {
  readonly kind: WrapKind;
  /** The line hangs from this token's line. */
  readonly anchor: number;
  /** The token under which the line stands if it is aligned, or `NONE`. */
  readonly alignWith: number;
  /** The start of an earlier line that continues the same construct in the same way, or `NONE`. */
  readonly sibling: number;
}

/** How a language wraps its statements. */
export interface Wrapping {
  /** The levels by which a continuation line is indented where no setting or habit says otherwise. */
  readonly levels: number;
  /** All that `continuations` can name. */
  readonly kinds: readonly WrapKind[];
  continuations(tree: BraceTree, geometry: Geometry): Continuations;
}

/** For a language that wraps as C does. */
export const WRAPPING: Wrapping = {
  levels: 2,
  kinds: Object.values(WRAP),
  continuations: (tree, geometry) => new Continuations(tree, geometry),
};

/** How many earlier parts of a list or expression are searched for a sibling. */
export const SEARCH_LIMIT = 300;

/** Classifies continuation lines, for the rules to place them and for the learner to measure them. */
export class Continuations {
  constructor(
    protected readonly tree: BraceTree,
    protected readonly geometry: Geometry,
  ) {}

  /** For a token that starts a line and is neither a statement nor a closer. */
  of(token: number): Continuation {
    const { tree } = this;
    if (tree.isInBracket(token)) {
      return this.inBracket(tree.parent(token), tree.previousPart(token), tree.role(token) === Role.Comma);
    }
    return this.inItem(tree.parent(token), tree.previousPart(token), token);
  }

  /** For a line that is still empty, after the token `previous`. */
  after(previous: number): Continuation {
    const { tree } = this;
    if (isOpener(tree.role(previous))) return this.inBracket(previous, previous, false);
    const part = tree.headOf(previous);
    if (!tree.isItem(part) && tree.isInBracket(part)) return this.inBracket(tree.parent(part), part, false);
    return this.inItem(tree.itemOf(part), part, NONE);
  }

  beforeCloser(closer: number): Continuation {
    const { tree } = this;
    return this.inBracket(tree.parent(closer), tree.headOf(tree.previousCode(closer)), false);
  }

  /** For the next element of the list in `bracket`, after the token `previous`. */
  nextIn(bracket: number, previous: number): Continuation {
    const { tree } = this;
    return this.inBracket(bracket, tree.links.childToward(bracket, previous), false);
  }

  afterOperand(operand: number): Continuation {
    return this.atOperator(this.tree.itemOf(operand), operand, false);
  }

  /** The token that stands for the line of `token` when something hangs from it. */
  lineOf(token: number): number {
    return token;
  }

  protected inBracket(bracket: number, lastPart: number, isComma: boolean): Continuation {
    const { tree, geometry } = this;
    let sibling = lastPart;
    for (let left = SEARCH_LIMIT; sibling > bracket && left > 0; left--) {
      if (geometry.startsLine(sibling) && (tree.role(sibling) === Role.Comma) === isComma) break;
      sibling = tree.previousPart(sibling);
    }
    const first = tree.nextCode(bracket);
    const followsBracket = lastPart > bracket && geometry.lineFirst(first) === geometry.lineFirst(bracket);
    const role = tree.role(bracket);
    return {
      kind: kindOfList(tree, bracket, followsBracket),
      anchor: role === Role.Parameters ? tree.statementOf(bracket) : bracket,
      alignWith: followsBracket ? first : NONE,
      sibling: sibling > bracket && geometry.startsLine(sibling) ? sibling : NONE,
    };
  }

  protected inItem(item: number, lastPart: number, token: number): Continuation {
    const { tree } = this;
    const before = tree.role(lastPart);
    const role = tree.role(token);
    if (role === Role.ClauseKeyword) {
      return this.atSame(WRAP.clause, item, lastPart, (part) => tree.role(part) === role);
    }
    if (role === Role.Semicolon) return this.atSame(WRAP.other, item, lastPart, () => true);
    if (before === Role.Comma || role === Role.Comma) return this.afterComma(item, lastPart);
    if (isSelector(role) || isSelector(before)) return this.inChain(item, lastPart);
    if (isAssignment(before) || isAssignment(role)) {
      return { kind: WRAP.assignment, anchor: this.startOfAssignment(item, lastPart), alignWith: NONE, sibling: NONE };
    }
    if (isTernary(role) || isTernary(before)) return this.atOperator(item, lastPart, true);
    if (role === Role.Binary || before === Role.Binary || tree.classOf(token) === TokenClass.InfixKeyword) {
      return this.atOperator(item, lastPart, false);
    }
    if (token !== NONE || before === Role.Keyword) {
      return { kind: WRAP.other, anchor: lastPart, alignWith: NONE, sibling: NONE };
    }

    // An empty line after a complete operand: most likely the lines above go on as they began.
    if (before === Role.Parameters || before === Role.DeclaredType) {
      return this.atSame(WRAP.clause, item, lastPart, () => false);
    }
    const chain = this.inChain(item, lastPart);
    const operator = this.atOperator(item, lastPart, false);
    return chain.sibling !== NONE || (operator.sibling === NONE && before === Role.Arguments) ? chain : operator;
  }

  /** The sibling is the nearest part that starts a line and passes `isSame`. */
  protected atSame(kind: WrapKind, item: number, part: number, isSame: (part: number) => boolean): Continuation {
    for (let left = SEARCH_LIMIT; part > item && left > 0; part = this.tree.previousPart(part), left--) {
      if (this.geometry.startsLine(part) && isSame(part)) return { kind, anchor: item, alignWith: NONE, sibling: part };
    }
    return { kind, anchor: item, alignWith: NONE, sibling: NONE };
  }

  /** More variables, case constants, or types after `implements` or `throws`. */
  private afterComma(item: number, lastPart: number): Continuation {
    const { tree } = this;
    const isSame = (part: number): boolean =>
      tree.role(part) === Role.Comma ||
      tree.role(tree.previousCode(part)) === Role.Comma ||
      tree.role(tree.previousCode(part)) === Role.ClauseKeyword ||
      tree.role(part) === Role.DeclaredField ||
      tree.role(part) === Role.DeclaredLocal;
    const line = this.atSame(WRAP.other, item, lastPart, isSame);
    const first = this.geometry.lineFirst(lastPart);
    return line.sibling === NONE && tree.role(first) === Role.ClauseKeyword ? { ...line, anchor: first } : line;
  }

  protected inChain(item: number, lastPart: number): Continuation {
    const { tree, geometry } = this;
    let start = lastPart;
    let dot = NONE;
    for (
      let part = lastPart, left = SEARCH_LIMIT;
      left > 0 && isInOperand(tree, part);
      part = tree.previousPart(part), left--
    ) {
      start = part;
      if (part === item) break;
      if (
        geometry.startsLine(part) &&
        (isSelector(tree.role(part)) || isSelector(tree.role(tree.previousCode(part))))
      ) {
        return { kind: WRAP.chain, anchor: item, alignWith: NONE, sibling: part };
      }
      if (tree.role(part) === Role.Dot && (dot === NONE || tree.role(part + 1) === Role.Call)) dot = part;
    }
    const isOnFirstLine = dot !== NONE && geometry.lineFirst(dot) === geometry.lineFirst(start);
    return { kind: WRAP.chain, anchor: start, alignWith: isOnFirstLine ? dot : NONE, sibling: NONE };
  }

  protected atOperator(item: number, lastPart: number, atTernary: boolean): Continuation {
    const { tree, geometry } = this;
    const isSame = atTernary ? isTernary : (role: Role): boolean => role === Role.Binary;
    let start = lastPart;
    for (let part = lastPart, left = SEARCH_LIMIT; left > 0; part = tree.previousPart(part), left--) {
      const role = tree.role(part);
      if (startsExpressionAfter(tree, part) || (!atTernary && isTernary(role) && !geometry.startsLine(part))) break;
      start = part;
      if (part === item || (!atTernary && isTernary(role))) break;
      if (geometry.startsLine(part) && (isSame(role) || isSame(tree.role(tree.previousCode(part))))) {
        return { kind: WRAP.operator, anchor: item, alignWith: NONE, sibling: part };
      }
    }
    const isInParens = start === item && !tree.isStatement(item) && !geometry.startsLine(item);
    const statement = tree.statementOf(start);
    const isNested = geometry.startsLine(start) && geometry.indentOf(start) > geometry.indentOf(statement);
    const bracket = tree.role(tree.parent(item));
    const isCondition = start === item && !atTernary && (bracket === Role.Header || bracket === Role.Group);
    return {
      kind: isNested ? (isCondition ? WRAP.condition : WRAP.nestedOperator) : WRAP.operator,
      anchor: start,
      alignWith: isInParens ? start : NONE,
      sibling: NONE,
    };
  }

  /** The line that names the variable or the lambda's parameters, which annotations may have pushed down. */
  private startOfAssignment(item: number, lastPart: number): number {
    const { tree } = this;
    if (tree.role(item) === Role.CaseKeyword || lastPart === item) return item;
    return isAssignment(tree.role(lastPart)) ? tree.previousPart(lastPart) : lastPart;
  }
}

function kindOfList(tree: BraceTree, bracket: number, followsBracket: boolean): WrapKind {
  const expression = followsBracket ? WRAP.operator : WRAP.enclosed;
  switch (tree.role(bracket)) {
    case Role.Initializer:
      return followsBracket ? WRAP.argument : WRAP.element;
    case Role.Parameters:
    case Role.LambdaParameters:
      return WRAP.parameter;
    case Role.Header:
      return tree.classOf(bracket - 1) === TokenClass.Try ? WRAP.resource : expression;
    case Role.Group:
      return expression;
    default:
      return WRAP.argument;
  }
}

function isSelector(role: Role): boolean {
  return role === Role.Dot || role === Role.DoubleColon;
}

function isAssignment(role: Role): boolean {
  return role === Role.Assign || role === Role.AnnotationAssign || role === Role.Arrow || role === Role.ForEachColon;
}

function isTernary(role: Role): boolean {
  return role === Role.TernaryQuestion || role === Role.TernaryColon;
}

/** Whether `part` is no part of the expression after it: an assignment, a comma, or a keyword such as `return`. */
function startsExpressionAfter(tree: BraceTree, part: number): boolean {
  const role = tree.role(part);
  if (role === Role.Keyword) {
    return tree.classOf(part) !== TokenClass.OperandKeyword && tree.classOf(part) !== TokenClass.InfixKeyword;
  }
  return isAssignment(role) || role === Role.Comma || role === Role.CaseKeyword;
}

function isInOperand(tree: BraceTree, part: number): boolean {
  const role = tree.role(part);
  return role !== Role.Binary && !isTernary(role) && !startsExpressionAfter(tree, part);
}
