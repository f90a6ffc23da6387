import type { Syntax } from '../../syntax/syntax.js';
import { Shape } from '../../syntax/token-store.js';
import type { Fold, Occurrence, OutlineSymbol } from '../kit.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { attributeOf, closerOf, lastOfElement, nameOf, nameSpan } from './elements.js';
import { hashName, isInTag, Kind, Role } from './tokens.js';

/** The attributes that tell one element from its siblings, best first. */
const IDENTIFYING = ['id', 'android:id', 'fx:id', 'name', 'android:name', 'key', 'class'].map((name) => hashName(name));
const LONGEST_DETAIL = 80;

/** Elements, comments, CDATA sections and the like that span lines. */
export function* markupFolds(syntax: Syntax): Steps<Fold[]> {
  syntax.parseTo();
  const { tokens, document } = syntax;
  const folds: Fold[] = [];
  for (let token = 0; token < tokens.count; token++) {
    if (endsStep(token)) yield;
    const kind = tokens.kind[token];
    const start = tokens.start[token];
    if (kind === Kind.StartTag) {
      const end = tokens.end(lastOfElement(syntax, token));
      if (document.lineAt(start) === document.lineAt(end)) continue;
      const closer = closerOf(syntax, token);
      folds.push({ start, end, keepsLastLine: closer >= 0 && tokens.kind[closer] === Kind.EndTag });
    } else if (tokens.shape[token] & Shape.Multiline && !isInTag(kind)) {
      folds.push({ start, end: tokens.end(token), ...(kind === Kind.Comment && { kind: 'comment' }) });
    }
  }
  return folds;
}

/** The tree of elements. */
export function* markupSymbols(syntax: Syntax): Steps<OutlineSymbol[]> {
  syntax.parseTo();
  const { tokens } = syntax;
  const listsByDepth: OutlineSymbol[][] = [[]];
  for (let token = 0; token < tokens.count; token++) {
    if (endsStep(token)) yield;
    if (tokens.kind[token] !== Kind.StartTag) continue;
    const symbol: OutlineSymbol = {
      name: nameOf(syntax, token),
      detail: detailOf(syntax, token),
      kind: 'field',
      start: tokens.start[token],
      end: tokens.end(lastOfElement(syntax, token)),
      nameSpan: nameSpan(syntax, token),
      children: [],
    };
    listsByDepth[tokens.depth[token]].push(symbol);
    listsByDepth[tokens.depth[token] + 1] = symbol.children;
  }
  return listsByDepth[0];
}

/** An identifying attribute, or else the element's text if that is all it holds. */
function detailOf(syntax: Syntax, element: number): string | undefined {
  let detail: string | undefined;
  for (const name of IDENTIFYING) detail ||= attributeOf(syntax, element, name);
  const text = closerOf(syntax, element) - 1;
  const { kind } = syntax.tokens;
  const isOnlyText = text > element && kind[text] === Kind.Text && syntax.tree.parent[text - 1] === element;
  if (!detail && isOnlyText && kind[text - 1] === Kind.TagClose) detail = syntax.textOf(text);
  return detail?.slice(0, LONGEST_DETAIL).replace(/\s+/g, ' ');
}

/** The names in the start and the end tag of the element whose name is at `offset`. */
export function matchingTags(syntax: Syntax, offset: number): Occurrence[] {
  const { tokens, tree } = syntax;
  const tag = syntax.tokenAt(offset - 1);
  if (tag < 0 || offset > tokens.end(tag)) return [];
  let pair: number[] = [];
  if (tokens.kind[tag] === Kind.StartTag) {
    syntax.parseTo();
    const closer = closerOf(syntax, tag);
    pair = closer >= 0 && tokens.kind[closer] === Kind.EndTag ? [tag, closer] : [tag];
  } else if (tokens.kind[tag] === Kind.EndTag && tokens.role[tag] === Role.Closing) {
    pair = [tree.parent[tag], tag];
  }
  return pair.map((token) => ({ ...nameSpan(syntax, token), access: 'text' }));
}
