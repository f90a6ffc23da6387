import { isCloser, isOpener, Role } from '../../../braces/role.js';
import type { FormatRun } from '../../../format/engine/format-run.js';
import { OPEN } from '../../../syntax/token-tree.js';
import { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';

/** With more tokens than this around the window, as in a long table, a key does without the printer. */
const MOST_CONTEXT = 4_000;
/** How far past the window the end of an expression is looked for. */
const FURTHEST_LOOK = 20_000;
const PARSED_AT_ONCE = 500;

const CLOSERS = new Map([
  [Kind.LeftParen, ')'],
  [Kind.LeftBracket, ']'],
  [Kind.LeftBrace, '}'],
  [Kind.Less, '>'],
]);

/** Nothing after one of these blocks changes how its lines are indented. After a lambda, a chained call does. */
const STATEMENT_BLOCKS = [Role.TypeBody, Role.MethodBody, Role.SwitchBody, Role.Block];

/** Code that stands in for a line that is still empty. */
export interface StandIn {
  readonly before: number;
  readonly text: string;
}

/** The lines being formatted inside the statements that hold them, without any others, and with all brackets closed. */
export interface Excerpt {
  readonly text: string;
  /** Where the tokens of the window start in `text`. */
  readonly offsets: ReadonlyMap<number, number>;
  readonly standInOffset: number;
}

/** Without `withRest`, it ends at the cursor: what follows an unfinished statement may not belong to it. */
export function excerptOf(run: FormatRun, withRest: boolean, standIn?: StandIn): Excerpt | undefined {
  const { syntax, document, first, last, keystroke } = run;
  const { tokens, tree } = syntax;
  const code = new JavaTree(syntax);
  const offsets = new Map<number, number>();
  const open: number[] = [];
  const limit = Math.min(tokens.count - 1, last + FURTHEST_LOOK);
  const closerOf = (opener: number): string | undefined => CLOSERS.get(code.kind(opener));
  // Comments at the end of the text are in no block, but the code before them is.
  const firstCode = code.previousCode(first + 1);
  let text = '';
  let standInOffset = -1;
  let context = 0;
  let copied = -1;

  for (let token = 0; ; token++) {
    if (token === standIn?.before) {
      standInOffset = text.length + 1;
      text += `\n${standIn.text}`;
    }
    if (token >= limit) break;
    if (token + 1 >= tree.count) syntax.parseTo(token + PARSED_AT_ONCE);
    if (!withRest && keystroke && tokens.start[token] >= keystroke.caret) break;
    const role = code.role(token);
    const startsItem = code.isStatement(token) && !code.isBody(token);
    const isOutside = token < first || token > last;
    const mayEnd = token > last && (startsItem || role === Role.CloseBlock);
    if (mayEnd && open.every((opener) => STATEMENT_BLOCKS.includes(code.role(opener)))) break;

    if (isOutside && startsItem && role !== Role.Semicolon) {
      while (token > last && tree.end[token] === OPEN && tree.count < limit) {
        syntax.parseTo(tree.count + PARSED_AT_ONCE);
      }
      if (token > last || tree.end[token] <= firstCode) {
        const end = Math.min(tree.end[token], limit);
        // The statements of a `case` are indented under any label.
        const isLabel = role === Role.CaseKeyword && token < first && code.role(end - 1) === Role.LabelColon;
        if (isLabel && !text.endsWith(':')) text += '\ndefault:';
        token = end - 1;
        continue;
      }
    }
    const isBetweenConstants = role === Role.Comma && code.role(code.parent(token)) === Role.TypeBody;
    if (isOutside && (code.isTrivia(token) || isBetweenConstants)) continue;
    if (isOutside && ++context > MOST_CONTEXT) return undefined;

    if (isOpener(role)) open.push(token);
    else if (isCloser(role) || code.kind(token) === Kind.RightBrace) {
      const image = syntax.textOf(token);
      const opener = open.findLastIndex((each) => closerOf(each) === image);
      if (opener >= 0) text += closers(open.splice(opener).slice(1).map(closerOf));
    }
    if (copied !== token - 1 || token === standIn?.before) text += '\n';
    text += document.slice(tokens.gapStart(token), tokens.end(token));
    if (!isOutside) offsets.set(token, text.length - tokens.length[token]);
    copied = token;
  }
  return { text: text + closers(open.map(closerOf)), offsets, standInOffset };
}

function closers(outermostFirst: readonly (string | undefined)[]): string {
  return outermostFirst.length === 0 ? '' : `\n${outermostFirst.toReversed().join('')}`;
}
