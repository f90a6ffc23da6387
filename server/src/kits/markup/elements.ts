import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { Span } from '../../text/edit.js';
import { isInTag, isQuote, isTagEnd, Kind, Role, UNTERMINATED } from './tokens.js';

// An element is known by the index of its start tag. These queries read only tokens that are linked.

/** The start or end tag that `token` is part of, or else the token itself. */
export function tagOf({ tokens, tree }: Syntax, token: number): number {
  return isInTag(tokens.kind[token]) ? tree.parent[token] : token;
}

/** The last token of a start or end tag, which is its `>` if it has one. */
export function lastOfTag({ tokens, tree }: Syntax, tag: number): number {
  let last = tag;
  while (last + 1 < tree.count && isInTag(tokens.kind[last + 1])) last++;
  return last;
}

/** The last token of an element. */
export function lastOfElement({ tree }: Syntax, element: number): number {
  return Math.min(tree.end[element], tree.count) - 1;
}

/** The end tag or `/>` of an element, or -1. */
export function closerOf(syntax: Syntax, element: number): number {
  const last = syntax.tree.childToward(element, lastOfElement(syntax, element));
  return last > element && syntax.tokens.role[last] === Role.Closing ? last : -1;
}

/** The element that holds a tag or a piece of content; for an end tag, the one that holds the element it ends. */
export function containerOf({ tokens, tree }: Syntax, token: number): number {
  const parent = tree.parent[token];
  return tokens.role[token] === Role.Closing ? tree.parent[parent] : parent;
}

/** The innermost element that is open in the gap before `token`, which stands outside any tag. */
export function elementAround(syntax: Syntax, token: number): number {
  if (token === 0) return ROOT;
  const { kind, role } = syntax.tokens;
  const tag = tagOf(syntax, token - 1);
  const opens = kind[tag] === Kind.StartTag && role[tag] !== Role.Void && role[token - 1] !== Role.Closing;
  return opens ? tag : containerOf(syntax, tag);
}

/** Where the name of a start or end tag stands. */
export function nameSpan({ tokens }: Syntax, tag: number): Span {
  return { start: tokens.start[tag] + (tokens.kind[tag] === Kind.EndTag ? 2 : 1), end: tokens.end(tag) };
}

export function nameOf(syntax: Syntax, tag: number): string {
  const { start, end } = nameSpan(syntax, tag);
  return syntax.document.slice(start, end);
}

/** The value, without its quotes, of the attribute whose name has the hash `name`. */
export function attributeOf(syntax: Syntax, element: number, name: number): string | undefined {
  const { kind, value } = syntax.tokens;
  for (let token = element + 1; token + 2 < syntax.tree.count && isInTag(kind[token]); token++) {
    if (isTagEnd(kind[token])) break;
    if (value[token] !== name || kind[token] !== Kind.AttributeName || kind[token + 2] !== Kind.AttributeValue) {
      continue;
    }
    const text = syntax.textOf(token + 2);
    return isQuote(text.charCodeAt(0)) ? text.slice(1, value[token + 2] === UNTERMINATED ? undefined : -1) : text;
  }
  return undefined;
}
