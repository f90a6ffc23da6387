import { END_OF_TEXT, type Language } from '../../syntax/language.js';
import type { StructurePass } from '../../syntax/structure-pass.js';
import { Flag } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { MAX_NESTING, tooDeepError } from '../../util/limits.js';
import { isCloser, isComment, isOpener, isTrivia, Kind, lexJson, lexJson5, openerOf } from './lexer.js';

/** Everything in a container, its closing bracket included, is a child of its opening bracket. */
export const enum Role {
  /** A comment or other trivia, or the end of the text. */
  None,
  Key,
  Colon,
  /** A scalar or an opening bracket. It has `Flag.Item` unless it follows a key. */
  Value,
  Comma,
  Closer,
  /** A token that has no place where it stands. */
  Stray,
}

/** What the current element has had so far. */
const enum Seen {
  Nothing,
  Key,
  Colon,
}

export const JSON_LANGUAGE: Language = {
  lex: lexJson,
  parse: parseJson,
  isComment,
  kindName: (kind) => Kind[kind],
  imbalance: imbalanceOf,
};

export const JSON5_LANGUAGE: Language = { ...JSON_LANGUAGE, lex: lexJson5 };

/** Opening minus closing brackets. */
export function imbalanceOf(counts: Int32Array): number {
  return counts[Kind.OpenBrace] + counts[Kind.OpenBracket] - counts[Kind.CloseBrace] - counts[Kind.CloseBracket];
}

function parseJson(pass: StructurePass): void {
  const open = openersAround(pass);
  let seen = Seen.Nothing;
  for (let token = pass.resumeAt; ; token++) {
    const kind = pass.kindAt(token);
    const depth = open.length;
    if (kind === END_OF_TEXT) return pass.assign(token, Role.None, 0, 0);
    const closedDepth = isCloser(kind) ? depthOfLast(open, openerOf(kind)) : 0;
    if (closedDepth > 0) {
      pass.assign(token, Role.Closer, closedDepth, 0);
      while (open.length >= closedDepth) open.pop();
      seen = Seen.Nothing;
      continue;
    }

    if (seen === Seen.Nothing) pass.checkpoint(token, depth);
    const role = roleOf(pass, token, seen, depth > 0 && open[depth - 1] === Kind.OpenBrace);
    const startsElement = role === Role.Key || (role === Role.Value && seen === Seen.Nothing);
    pass.assign(token, role, depth, startsElement ? Flag.Item : 0);
    if (role === Role.Key) seen = Seen.Key;
    else if (role === Role.Colon) seen = Seen.Colon;
    else if (role !== Role.None) seen = Seen.Nothing;
    if (isOpener(kind) && open.push(kind) > MAX_NESTING) throw tooDeepError();
  }
}

/** The depth inside the innermost open bracket of this kind, or 0. */
function depthOfLast(open: readonly number[], opener: Kind): number {
  let depth = open.length;
  while (depth > 0 && open[depth - 1] !== opener) depth--;
  return depth;
}

/** The kinds of the brackets that are open where the pass resumes, outermost first. */
function openersAround({ tokens, tree, resumeAt }: StructurePass): number[] {
  const kinds: number[] = [];
  if (resumeAt === 0) return kinds;
  for (let opener = tree.parent[resumeAt]; opener !== ROOT; opener = tree.parent[opener]) {
    kinds.push(tokens.kind[opener]);
  }
  return kinds.reverse();
}

function roleOf(pass: StructurePass, token: number, seen: Seen, inObject: boolean): Role {
  const kind = pass.tokens.kind[token];
  if (kind === Kind.Comma) return Role.Comma;
  if (kind === Kind.Colon) return seen === Seen.Key ? Role.Colon : Role.Stray;
  if (isTrivia(kind)) return Role.None;
  if (isCloser(kind)) return Role.Stray;
  const needsKey = inObject && seen === Seen.Nothing;
  if (isOpener(kind)) return needsKey ? Role.Stray : Role.Value;
  // A string before a colon is a key wherever it stands, so a member that is half typed does not swallow the next.
  const isName = kind === Kind.String || kind === Kind.Name;
  return needsKey || (isName && pass.kindAt(token + 1) === Kind.Colon) ? Role.Key : Role.Value;
}
