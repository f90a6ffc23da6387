// Resolves names within a file from their roles alone, for a language whose expressions have no types to follow.

import { colour, Modifier, type Colour, type TokenType } from '../../highlight/colour.js';
import { NONE } from '../brace-tree.js';
import type { LazyTree } from '../lazy-tree.js';
import { hashOfName } from '../lex/words.js';
import { isDeclaredName, Role } from '../role.js';
import { UNTERMINATED } from '../token-class.js';
import { Sort, type Declared, type Members, type NameRules } from './declared.js';
import { MemberIndex } from './member-index.js';
import type { Meaning, NameResolver, Naming } from './naming.js';
import { Scopes } from './scopes.js';
import { Spelling, spellingOf } from './spelling.js';

/** How far back a chain such as `a.b().c` is followed. */
const MAX_QUALIFIERS = 6;
/** What may stand between a name and the dot after it without changing what is known of its type. */
const AFTER_QUALIFIER = [Role.Arguments, Role.TypeArguments, Role.LambdaBody, Role.Postfix];
const THIS = hashOfName('this');

const foreign = (kind: TokenType, modifiers = 0): Meaning => ({ kind, modifiers, isForeign: true });
const PACKAGE = foreign('namespace');
const TYPE = foreign('type');
const METHOD = foreign('method');
const PROPERTY = foreign('property');
const CONSTANT = foreign('property', Modifier.Static | Modifier.Readonly);
const NAMED_ARGUMENT = foreign('parameter');
const LABEL = foreign('variable');

export function namingByRoles(rules: NameRules): Naming<MemberIndex> {
  return {
    readIndex: (tree) => new MemberIndex(tree, rules).readFile(),
    resolver: (tree, index, from) => new RoleResolver(tree, rules, index, from),
  };
}

class RoleResolver implements NameResolver {
  private readonly scopes: Scopes;
  /** What each name is if the file does not declare it: alone, after a dot, and called. */
  private readonly guesses = [new Map<number, Meaning>(), new Map<number, Meaning>(), new Map<number, Meaning>()];

  constructor(
    private readonly tree: LazyTree,
    private readonly rules: NameRules,
    index: MemberIndex,
    private at: number,
  ) {
    this.scopes = new Scopes(tree, rules, index);
  }

  run(to: number, visit: (token: number, meaning: Meaning, colour: Colour | undefined) => void): number {
    const { tree, scopes } = this;
    const readBefore = scopes.read + this.at;
    tree.syntax.parseTo(to + 1);
    for (; this.at < to; this.at++) {
      const token = this.at;
      if (!tree.isName(token)) continue;
      const role = tree.role(token);
      if (role === Role.DeclaredLabel || role === Role.UsedLabel) visit(token, LABEL, undefined);
      else if (isDeclaredName(role)) {
        const own = this.rules.describe(tree, token);
        if (own) visit(token, scopes.declaredBy(token) ?? TYPE, colour(own.kind, own.modifiers | Modifier.Declaration));
      } else {
        const meaning = this.resolve(token, role);
        if (meaning && role !== Role.AnnotationName) visit(token, meaning, colour(meaning.kind, meaning.modifiers));
        else if (meaning) visit(token, meaning, colour('decorator', meaning.modifiers & Modifier.Deprecated));
      }
    }
    return scopes.read + this.at - readBefore;
  }

  inTemplate(token: number, text: string, role: Role, isQualified: boolean): Meaning {
    const name = hashOfName(text);
    const declared = isQualified ? this.extension(name, role, token) : this.simple(name, role, token);
    return declared ?? this.guess(text, role);
  }

  private resolve(token: number, role: Role): Meaning | undefined {
    const { tree } = this;
    switch (role) {
      case Role.AnnotationElement:
        return NAMED_ARGUMENT;
      case Role.PathName:
        return this.pathName(token);
      case Role.TypeName:
      case Role.AnnotationName:
        return this.lookUp(token, 0) ?? TYPE;
      case Role.TypeQualifier:
        return this.lookUp(token, 0) ?? (spellingOf(tree.syntax.textOf(token)) === Spelling.Lower ? PACKAGE : TYPE);
      case Role.Name:
      case Role.Member:
        return this.lookUp(token, 0) ?? this.guessAt(token, role);
      case Role.Call:
      case Role.ReferencedMethod:
        return this.lookUp(token, 0) ?? this.guessAt(token, Role.Call);
      case Role.Binary:
        return this.scopes.find(tree.name(token), Sort.Function, token) ?? METHOD;
      default:
        return undefined;
    }
  }

  private lookUp(token: number, qualifiers: number): Declared | undefined {
    const { tree } = this;
    const name = tree.name(token);
    const role = tree.role(token);
    const dot = tree.stepBack(token);
    if (tree.role(dot) !== Role.Dot && tree.role(dot) !== Role.DoubleColon) return this.simple(name, role, token);
    const members = qualifiers < MAX_QUALIFIERS ? this.membersBefore(dot, qualifiers + 1) : undefined;
    return (members && this.scopes.findMember(members, name, sortsOf(role))) ?? this.extension(name, role, token);
  }

  private simple(name: number, role: Role, token: number): Declared | undefined {
    const found = this.scopes.find(name, sortsOf(role), token);
    if (found || role !== Role.Call) return found;
    // A variable can be called if it holds a function, and then its type has no name.
    const value = this.scopes.find(name, Sort.Value, token);
    return value?.typeName === undefined ? value : undefined;
  }

  private extension(name: number, role: Role, token: number): Declared | undefined {
    const found = this.scopes.find(name, sortsOf(role) & ~Sort.Type, token);
    return found?.isExtension ? found : undefined;
  }

  private membersBefore(dot: number, qualifiers: number): Members | undefined {
    const { tree, scopes } = this;
    let token = tree.stepBack(dot);
    while (AFTER_QUALIFIER.includes(tree.role(token))) token = tree.stepBack(token);
    if (token === NONE) return undefined;
    const role = tree.role(token);
    if (role === Role.Value) return tree.name(token) === THIS ? scopes.membersAround(token) : undefined;
    const declared = tree.isName(token) && role !== Role.UsedLabel ? this.lookUp(token, qualifiers) : undefined;
    return declared && scopes.membersAfter(declared, token);
  }

  private pathName(token: number): Meaning {
    const { tree } = this;
    const isImport = tree.kind(tree.itemOf(token)) === tree.lexicon.importKeyword;
    const spelling = spellingOf(tree.syntax.textOf(token));
    const isLast = tree.role(tree.nextCode(token)) !== Role.Dot;
    if (!isImport || spelling === Spelling.Lower) return isImport && isLast ? METHOD : PACKAGE;
    return spelling === Spelling.Upper && isLast ? CONSTANT : TYPE;
  }

  private guessAt(token: number, role: Role): Meaning {
    // Quoted names that are not closed all have one hash.
    if (this.tree.name(token) === UNTERMINATED) return this.guess(this.tree.syntax.textOf(token), role);
    const guesses = this.guesses[role - Role.Name];
    let guess = guesses.get(this.tree.name(token));
    if (!guess) guesses.set(this.tree.name(token), (guess = this.guess(this.tree.syntax.textOf(token), role)));
    return guess;
  }

  private guess(text: string, role: Role): Meaning {
    const spelling = spellingOf(text);
    if (spelling === Spelling.Capitalized) return TYPE;
    if (role === Role.Call) return spelling === Spelling.Lower ? METHOD : TYPE;
    if (spelling === Spelling.Upper) return CONSTANT;
    return role === Role.Member ? PROPERTY : foreign(this.rules.implicit.get(text) ?? this.rules.unknown);
  }
}

function sortsOf(role: Role): number {
  if (role === Role.Call) return Sort.Function | Sort.Type;
  if (role === Role.ReferencedMethod) return Sort.Function | Sort.Value | Sort.Type;
  return role === Role.Name || role === Role.Member ? Sort.Value | Sort.Type : Sort.Type;
}
