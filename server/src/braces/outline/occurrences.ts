import type { Occurrence } from '../../syntax/outline.js';
import type { LazyTree } from '../lazy-tree.js';
import { hashOfName } from '../lex/words.js';
import type { Meaning, NameResolver, Naming } from '../names/naming.js';
import { mayHoldTemplates, visitString } from '../names/template-code.js';
import type { Span } from '../../text/edit.js';
import { isCloser, isDeclaredName, Role } from '../role.js';
import { endsStep, TOKENS_PER_STEP, type Steps } from '../../util/steps.js';

const VARIABLE_KINDS = new Set(['variable', 'parameter', 'property', 'enumMember']);

/** What an operand such as `a.b(c)[d].e` is made of. */
const OPERAND_PARTS = new Set([
  Role.Name,
  Role.Member,
  Role.Call,
  Role.Value,
  Role.Dot,
  Role.Index,
  Role.Arguments,
  Role.Group,
]);

const ENDS_TYPE = new Set([Role.Assign, Role.ForEachColon, Role.Comma, Role.EndOfText]);

/** A name that may be inside a string. */
interface Mention extends Span {
  readonly token: number;
  readonly meaning: Meaning;
}

/** The names that mean the same as the one at `offset`, or just before it. */
export function* findOccurrences(tree: LazyTree, naming: Naming, offset: number): Steps<Occurrence[]> {
  const name = nameAt(tree, offset);
  if (name === undefined) return [];
  const namesakes = yield* findNamesakes(tree, naming, name);
  const meant = namesakes.findLast(({ start }) => start <= offset);
  if (!meant || meant.end < offset) return [];
  const { kind, isForeign } = meant.meaning;
  return namesakes
    .filter(({ meaning }) => meaning === meant.meaning || (meaning.isForeign && isForeign && meaning.kind === kind))
    .map(({ start, end, token }) => ({ start, end, access: accessAt(tree, token, meant.meaning) }));
}

function nameAt(tree: LazyTree, offset: number): number | undefined {
  let token = tree.syntax.tokenAt(offset);
  let found: number | undefined;
  if (token >= 0 && mayHoldTemplates(tree, token)) {
    visitString(tree, token, {
      name(start, text) {
        if (start <= offset && offset <= start + text.length) found = hashOfName(text);
      },
    });
  }
  if (token >= 0 && !tree.isName(token)) token--;
  return token >= 0 && tree.isName(token) && offset <= tree.tokens.end(token) ? tree.name(token) : found;
}

function* findNamesakes(tree: LazyTree, naming: Naming, name: number): Steps<Mention[]> {
  const index = yield* naming.readIndex(tree);
  const namesakes: Mention[] = [];
  const visit = (token: number, meaning: Meaning): void => {
    if (tree.name(token) === name) namesakes.push({ ...tree.span(token), token, meaning });
  };
  // One resolver for all, so that a local variable is one declaration at each of its uses.
  let resolver: NameResolver | undefined;
  let resolved = 0;
  for (let token = 0; token < tree.tokens.count; token++) {
    if (endsStep(token)) yield;
    if (mayHoldTemplates(tree, token)) {
      visitString(tree, token, {
        name(start, text, role, isQualified) {
          if (hashOfName(text) !== name) return;
          resolver ??= naming.resolver(tree, index, (resolved = token));
          const meaning = resolver.inTemplate?.(token, text, role, isQualified);
          if (meaning) namesakes.push({ start, end: start + text.length, token, meaning });
        },
      });
    } else if (tree.name(token) === name && tree.isName(token)) {
      resolver ??= naming.resolver(tree, index, (resolved = token));
      while ((resolved += TOKENS_PER_STEP) < token) yield void resolver.run(resolved, visit);
      resolver.run((resolved = token + 1), visit);
    }
  }
  return namesakes;
}

function isInType(tree: LazyTree, token: number): boolean {
  const role = tree.role(token);
  return !tree.isItem(token) && !isCloser(role) && !ENDS_TYPE.has(role);
}

function accessAt(tree: LazyTree, token: number, { kind }: Meaning): Occurrence['access'] {
  const role = tree.role(token);
  const isLabel = role === Role.DeclaredLabel || role === Role.UsedLabel;
  if (!VARIABLE_KINDS.has(kind) || isLabel || role === Role.PathName) return 'text';
  if (role === Role.Value) return 'read';
  let next = tree.nextCode(token);
  if (isDeclaredName(role)) {
    if (role !== Role.DeclaredLocal && role !== Role.DeclaredField) return 'write';
    const isTyped = tree.role(next) === Role.TypeColon;
    while (isTyped ? isInType(tree, next) : tree.role(next) === Role.Index) next = tree.codeFrom(tree.end(next));
    return tree.role(next) === Role.Assign || tree.role(next) === Role.ForEachColon ? 'write' : 'text';
  }
  if (
    tree.role(next) === Role.Assign ||
    (tree.kind(next) === tree.lexicon.increment && tree.role(next) === Role.Postfix)
  ) {
    return 'write';
  }
  if (tree.role(next) === Role.Dot || tree.role(next) === Role.Index) return 'read';
  let before = token;
  while (OPERAND_PARTS.has(tree.role(before))) before = tree.stepBack(before);
  return tree.role(before) === Role.Prefix && tree.kind(before) === tree.lexicon.increment ? 'write' : 'read';
}
