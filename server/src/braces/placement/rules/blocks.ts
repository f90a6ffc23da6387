import { itemsOf } from '../../../settings/lists.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { isBodyIn } from '../../body-kind.js';
import { NONE } from '../../brace-tree.js';
import { Role } from '../../role.js';
import { firstInBlock, headOfBlock, isExpressionBlock, keywordOfSwitch } from '../../statement-parts.js';
import { chainAfterBlock } from '../chain-head.js';
import { underClause } from '../clauses.js';
import type { Block, Placer, Rules } from '../line.js';
import { alignedAbove, wholeLevelsFrom } from '../moving-along.js';
import { anyLine, type Place } from '../rule.js';
import { endsTypedChain, underChain } from './by-style.js';

/** The column of a block's braces. Its statements stand one level further in. */
export const BRACES_RULES: Rules<Block> = [
  // {
  //     go();
  {
    name: 'from the line that its brace starts',
    fits: ({ opener, token }, { code, support }) =>
      code.isItem(opener) || (token > opener && support.startsLine(opener)),
    place: ({ opener }, placer) => placer.under(opener),
  },
  // if (a)
  //     {
  {
    name: 'a brace that the style indents',
    fits: isIndentedBrace,
    place: ({ opener }, placer) =>
      (isExpressionBlock(placer.code, opener)
        ? placer.under(headOf(placer, opener))
        : underClause(placer, opener)
      ).plus(placer.step, 'indentSize'),
  },
  // if (a
  //         && b) {
  //     go();
  {
    name: 'from the start of its statement',
    fits: ({ opener }, { code }) => !isExpressionBlock(code, opener),
    place: ({ opener }, placer) => underClause(placer, opener),
  },
  // run(() -> {
  //             first();
  //             second();
  { name: 'in line with the first statement of its block', fits: isAfterFirstLine, place: byFirstLine },
  // run(() -> {
  //     go();
  // })
  //         .join();‸
  {
    name: 'pushed in by the chain that was just typed',
    fits: (block, placer) => endsTypedChain(placer) && isClosedUnderHead(block, placer),
    place: fromChain,
  },
  // run(() -> {
  //             go();
  //         });
  {
    name: 'from where its author put the closing brace',
    fits: (block, placer) => mayFollowAuthor(block, placer) && !isAfterFirstLine(block, placer),
    place: byCloser,
  },
  // run(() -> {
  //             go();
  //         })
  //         .join();
  {
    name: 'from the chain that goes on after it',
    fits: (_, { settings }) => settings.deepenBeforeChain,
    place: fromChain,
  },
  // run(() -> {
  //     go();
  {
    name: 'from the line that opens its block',
    fits: anyLine,
    place: ({ opener }, placer) => placer.under(headOf(placer, opener)),
  },
];

/** The column of the labels of a switch. Their statements stand one level further in. */
export const CASE_LABEL_RULES: Rules<Block> = [
  // switch (a)
  //     {
  //     case 1:
  {
    name: 'level with a brace that the style indents',
    fits: isLevelWithIndentedBrace,
    place: ({ opener, token }, placer) => placer.placeBraces(opener, token),
  },
  // switch (a) {          (in a file that has both styles)
  // case 1:
  { name: 'as the first label of its switch', fits: mayFollowFirstLabel, place: likeFirstLabel },
  // switch (a) {
  //     case 1:
  {
    name: 'as the style has case labels',
    fits: anyLine,
    place: ({ opener, token }, placer) =>
      placer.placeBraces(opener, token).plus(placer.settings.indentCaseLabels ? placer.step : 0, 'indentCaseLabels'),
  },
];

function headOf({ code, continuations }: Placer, opener: number): number {
  return continuations.lineOf(headOfBlock(code, opener));
}

function fromChain({ opener }: Block, placer: Placer): Place | undefined {
  const dot = chainAfterBlock(placer.code, placer.support, headOf(placer, opener));
  return dot === NONE ? undefined : underChain(placer, dot);
}

function isClosedUnderHead({ opener }: Block, placer: Placer): boolean {
  const { code, original, support } = placer;
  const closer = code.closerOf(opener);
  return support.isWritable(closer) && original.indentOf(closer) === original.indentOf(headOf(placer, opener));
}

function isIndentedBrace({ opener, token }: Block, { settings, support }: Placer): boolean {
  const { whitesmithsBraces, gnuBraces } = settings;
  return token === opener && (isBodyIn(whitesmithsBraces, support, opener) || isBodyIn(gnuBraces, support, opener));
}

/** Whether the settings put the contents of a block level with its braces. */
export function hasFlushContents({ settings, support, code }: Placer, opener: number): boolean {
  const { whitesmithsBraces, unindentedBodies } = settings;
  if (isBodyIn(whitesmithsBraces, support, opener) && support.startsLine(opener)) return true;
  if (unindentedBodies === null) return false;
  const isTopLevel = code.role(opener) === Role.TypeBody && code.blockOf(opener) === ROOT;
  return isBodyIn(unindentedBodies, support, opener) || (isTopLevel && itemsOf(unindentedBodies).has('top-level'));
}

function mayFollowAuthor({ opener, token }: Block, { settings }: Placer): boolean {
  return token > opener && settings.alignment !== 'strict';
}

function isAfterFirstLine(block: Block, placer: Placer): boolean {
  const { code, support } = placer;
  if (hasFlushContents(placer, block.opener)) return false;
  if (!mayFollowAuthor(block, placer) || code.role(block.opener) === Role.SwitchBody) return false;
  const first = firstInBlock(code, block.opener);
  return first !== NONE && first < block.token && support.startsLine(first);
}

function byFirstLine({ opener }: Block, placer: Placer): Place | undefined {
  const { code, support } = placer;
  const braces = placer.under(firstInBlock(code, opener)).plus(-placer.step);
  return braces.indent >= support.indentOf(code.statementOf(opener)) ? braces : undefined;
}

function byCloser({ opener }: Block, placer: Placer): Place | undefined {
  const { code, original, support } = placer;
  const { keystroke } = support.writer;
  const closer = code.closerOf(opener);
  if (closer === NONE || closer === support.typedCloser) return undefined;
  const first = firstInBlock(code, opener);
  const isOneLevelIn = original.startsLine(first) && code.role(opener) !== Role.SwitchBody;
  if (!original.startsLine(closer) && (keystroke || !isOneLevelIn)) return undefined;
  const statement = code.statementOf(opener);
  const indent = original.startsLine(closer) ? original.indentOf(closer) : original.indentOf(first) - placer.step;
  // A body that is no deeper than its closer has lost its indentation, and so has the closer.
  const isFlat = first !== closer && original.indentOf(first) <= indent && !keystroke;
  if (indent < original.indentOf(statement) || isFlat) return undefined;
  // A body that hangs from the line of its opener stays there, even if the closer has gone back to the statement.
  const head = headOf(placer, opener);
  if (indent < original.indentOf(head) && original.indentOf(first) > original.indentOf(head)) return undefined;
  // A comment inside the block hangs from the braces, so they cannot hang from it.
  const above = Math.min(opener, original.lineFirst(first) - 1);
  const braces = wholeLevelsFrom(placer, indent, head, statement) ?? alignedAbove(placer, above, indent, statement);
  return braces && braces.indent >= support.indentOf(statement) ? braces : undefined;
}

/** Eclipse can put the labels one level further in, so an author who did that is followed. */
function isLevelWithIndentedBrace({ opener }: Block, placer: Placer): boolean {
  const { code, original } = placer;
  if (!hasFlushContents(placer, opener)) return false;
  const first = code.nextCode(opener);
  return first === NONE || original.indentOf(first) !== original.indentOf(opener) + placer.step;
}

function mayFollowFirstLabel({ opener, token }: Block, placer: Placer): boolean {
  const { code, support, original } = placer;
  const first = code.nextCode(opener);
  const certainty = support.writer.certaintyOf('indentCaseLabels');
  if (code.role(first) !== Role.CaseKeyword || !support.startsLine(first) || certainty === 'configured') return false;
  if (first < token) return true;
  if (!original.startsLine(first)) return false;
  if (support.writer.keystroke) return agreesWithNextLabel(placer, first);
  return certainty === 'tentative' || (certainty === 'default' && placer.settings.learnStyle);
}

/** Only in one of the two usual styles: flush with the `switch`, or one level in. */
function likeFirstLabel({ opener, token }: Block, placer: Placer): Place | undefined {
  const { code, support, original } = placer;
  const first = code.nextCode(opener);
  const braces = placer.placeBraces(opener, token);
  const isPlaced = first < token;
  const indent = isPlaced ? support.indentOf(first) : original.indentOf(first);
  const offset = indent - (isPlaced ? braces.indent : original.indentOf(keywordOfSwitch(code, opener)));
  return indent > 0 && (offset === placer.step || offset === 0) ? braces.plus(offset) : undefined;
}

/** Whether the switch's next label stands under `label`, and out of the request's reach. */
function agreesWithNextLabel({ code, original, support }: Placer, label: number): boolean {
  for (let next = label + 1; next <= code.readableTo && code.parent(next) >= code.parent(label); next++) {
    if (code.parent(next) !== code.parent(label) || code.role(next) !== Role.CaseKeyword) continue;
    return (
      !support.isWritable(next) && original.startsLine(next) && original.indentOf(next) === original.indentOf(label)
    );
  }
  return false;
}
