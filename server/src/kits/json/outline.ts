import type { Syntax } from '../../syntax/syntax.js';
import { Flag, Shape } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { Fold, OutlineSymbol, SymbolKind } from '../kit.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { isComment, isOpener, Kind } from './lexer.js';
import { Role } from './structure.js';

/** An outline stops here, outer levels first: no editor can show a million entries. */
const MAX_SYMBOLS = 10_000;
const LONGEST_DETAIL = 60;
const REGION_MARKER = /^\/\/\s*#(end)?region\b\s*(.*)/;

const SYMBOL_KINDS: Partial<Record<number, SymbolKind>> = {
  [Kind.OpenBrace]: 'object',
  [Kind.OpenBracket]: 'array',
  [Kind.String]: 'string',
  [Kind.UnterminatedString]: 'string',
  [Kind.Number]: 'number',
  [Kind.Boolean]: 'boolean',
  [Kind.Null]: 'null',
};

/** Containers and comments that span lines, and `// #region` pairs, in the order of their starts. */
export function* jsonFolds(syntax: Syntax): Steps<Fold[]> {
  syntax.parseTo();
  const { tokens, document } = syntax;
  const { kind, role, start, shape, lineFirst, breaks } = tokens;
  const folds: Fold[] = [];
  const regions: Pick<Fold, 'start' | 'description'>[] = [];
  let commentRun: Fold | undefined;
  for (let token = 0; token < tokens.count; token++) {
    if (endsStep(token)) yield;
    if (isOpener(kind[token])) {
      const last = lastTokenOf(syntax, token);
      if (lineFirst[last] === lineFirst[token] && !(shape[last - 1] & Shape.Multiline)) continue;
      const keepsLastLine = role[last] === Role.Closer && syntax.tree.parent[last] === token;
      if (last > token) folds.push({ start: start[token], end: tokens.end(last), keepsLastLine });
    } else if (shape[token] & Shape.Multiline) {
      folds.push({ start: start[token], end: tokens.end(token), ...(isComment(kind[token]) && { kind: 'comment' }) });
    } else if (kind[token] === Kind.LineComment && tokens.startsLine(token)) {
      const end = tokens.end(token);
      const marker = REGION_MARKER.exec(document.slice(start[token], end));
      if (marker?.[1]) {
        const region = regions.pop();
        if (region) folds.push({ ...region, end, kind: 'region' });
      } else if (marker) {
        regions.push({ start: start[token], description: marker[2] || undefined });
      } else if (commentRun?.end === tokens.gapStart(token) && breaks[token] === 1) {
        if (folds.at(-1) !== commentRun) folds.push(commentRun);
        commentRun.end = end;
      } else {
        commentRun = { start: start[token], end, kind: 'comment' };
      }
    }
  }
  return folds.sort((a, b) => a.start - b.start);
}

/** A symbol for each member and array element. The members of a sole top-level container are the top level. */
export function* jsonSymbols(syntax: Syntax): Steps<OutlineSymbol[]> {
  syntax.parseTo();
  const { kind, role } = syntax.tokens;
  const outline: OutlineSymbol[] = [];
  const [first, second] = elementsOf(syntax, ROOT);
  const isSole = first !== undefined && second === undefined && isOpener(kind[first]);
  const queue = [{ opener: isSole ? first : ROOT, symbols: outline }];
  let count = 0;
  for (const { opener, symbols } of queue) {
    for (const element of elementsOf(syntax, opener)) {
      if (count++ === MAX_SYMBOLS) return outline;
      if (endsStep(count)) yield;
      const value = role[element] === Role.Key ? valueOf(syntax, element) : element;
      const symbol = symbolOf(syntax, element, value, symbols.length);
      symbols.push(symbol);
      if (value >= 0 && isOpener(kind[value])) queue.push({ opener: value, symbols: symbol.children });
    }
  }
  return outline;
}

function symbolOf(syntax: Syntax, element: number, value: number, index: number): OutlineSymbol {
  const { tokens } = syntax;
  const start = tokens.start[element];
  const isScalar = value >= 0 && !isOpener(tokens.kind[value]);
  return {
    name: value === element ? String(index) : nameOf(syntax, element),
    detail: isScalar && tokens.length[value] <= LONGEST_DETAIL ? syntax.textOf(value) : undefined,
    kind: SYMBOL_KINDS[tokens.kind[value]] ?? 'property',
    start,
    end: tokens.end(value < 0 ? element : lastTokenOf(syntax, value)),
    nameSpan: { start, end: tokens.end(element) },
    children: [],
  };
}

/** A key without its quotes, unless that would leave nothing to see. */
function nameOf(syntax: Syntax, key: number): string {
  const text = syntax.textOf(key);
  const name = syntax.tokens.kind[key] === Kind.String ? text.slice(1, -1) : text;
  return name.trim() === '' ? `"${name}"` : name;
}

function* elementsOf({ tokens, tree }: Syntax, opener: number): Generator<number, undefined> {
  const end = opener === ROOT ? tokens.count - 1 : tree.end[opener];
  for (let token = opener + 1; token < end; token = tree.end[token]) if (tokens.flags[token] & Flag.Item) yield token;
}

/** The value of the member that `key` starts, or -1. */
function valueOf({ tokens }: Syntax, key: number): number {
  let token = key + 1;
  while (tokens.role[token] === Role.Colon || isComment(tokens.kind[token])) token++;
  return tokens.role[token] === Role.Value ? token : -1;
}

function lastTokenOf({ tree }: Syntax, value: number): number {
  return tree.end[value] - 1;
}
