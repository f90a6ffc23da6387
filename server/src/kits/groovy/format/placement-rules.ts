import { NONE } from '../../../braces/brace-tree.js';
import type { CodeLine, CommentLine, EmptyLine, Placer, Rules } from '../../../braces/placement/line.js';
import { movedWith, wholeLevelsFrom } from '../../../braces/placement/moving-along.js';
import type { Place } from '../../../braces/placement/rule.js';
import {
  AFTER_LINE_END_RULES,
  LAMBDA_RULES,
  MARGIN_COMMENT_RULES,
  mayEndItem,
} from '../../../braces/placement/rules/line-ends.js';
import { placementWith } from '../../../braces/placement/tables.js';
import { Role } from '../../../braces/role.js';
import { firstLineAfter, isBlockLabel, labelOf } from './block-labels.js';
import { lastInColumn } from './data-tables.js';

const STATEMENT: Rules<CodeLine> = [
  // def "feeds"() {
  //   given:
  {
    name: 'a block label',
    fits: ({ token }, { code }) => isBlockLabel(code, token),
    place: ({ token, parent }, placer) => placeOfLabel(placer, parent, token),
  },
  //   1 | 'shed'
  // 100 | 'barn'
  {
    name: 'a row of a table keeps its columns',
    fits: ({ token }, placer) =>
      labelOf(placer.code, token) !== NONE && lastInColumn(placer.code, placer.original, token) !== NONE,
    place: rowInItsColumns,
  },
  // given:
  //     def barn = new Barn()
  {
    name: 'a statement after a block label',
    fits: ({ token }, { code }) => labelOf(code, token) !== NONE,
    place: ({ token }, placer) => afterLabel(placer, labelOf(placer.code, token), token),
  },
];

const EMPTY: Rules<EmptyLine> = [
  // given:
  //     ‸
  {
    name: 'in a labelled block',
    fits: ({ previous }, { code }) =>
      mayEndItem(code, previous) || code.role(previous) === Role.LabelColon || code.role(previous) === Role.Semicolon,
    place: ({ previous, next }, placer) => {
      const { code } = placer;
      const body = code.bracketOf(code.headOf(previous));
      const label = body < 0 ? NONE : labelOf(code, code.links.childToward(body, previous));
      if (label === NONE) return undefined;
      const isAfterBlock = firstLineAfter(code, label) <= previous && followsBlankLine(placer, previous);
      return isAfterBlock ? placer.under(label) : afterLabel(placer, label, next, true);
    },
  },
  ...AFTER_LINE_END_RULES,
];

const PART: Rules<CodeLine> = [
  // publish name: 'plan',          shouldFail '''
  // title: 'Plan'                  ''',
  //                                'No such method'
  {
    name: 'an argument that its author put under the command',
    fits: ({ token, parent, previous }, placer) =>
      placer.code.role(previous) === Role.Comma &&
      placer.code.isStatement(parent) &&
      !placer.code.isInBracket(token) &&
      placer.isLaidOut(token) &&
      isFlush(placer, token, parent),
    place: ({ parent }, placer) => placer.under(parent).asContinuation(),
  },
  // @Subject
  //     barn = new Barn()
  {
    name: 'a field without a type where IntelliJ puts it',
    fits: ({ token, parent, previous }, placer) =>
      placer.code.endsAnnotation(previous) &&
      placer.code.role(token) === Role.DeclaredField &&
      placer.isLaidOut(token) &&
      placer.original.indentOf(token) > placer.original.indentOf(parent),
    place: ({ token, parent }, placer) => wholeLevelsFrom(placer, placer.original.indentOf(token), parent, parent),
  },
];

const COMMENT: Rules<CommentLine> = [
  ...MARGIN_COMMENT_RULES,
  //     feed()
  //     // or not
  // then:
  {
    name: 'a comment that ends a labelled block',
    fits: ({ previous, next, indent }, { code, original }) =>
      isBlockLabel(code, next) && indent > original.indentOf(next) && indent === original.indentOf(previous),
    place: ({ previous }, placer) => placer.under(previous),
  },
  // docker.image(name)
  // // as the user
  //     .inside()
  {
    name: 'a comment in a chain where IntelliJ puts it',
    fits: isFlushInChain,
    place: ({ next }, placer) => placer.under(placer.code.statementOf(next)),
  },
];

export const GROOVY_PLACEMENT = placementWith({
  statement: STATEMENT,
  part: PART,
  empty: EMPTY,
  comment: COMMENT,
  braces: LAMBDA_RULES,
});

/** At the margin, a line may only have lost its indentation. */
function isFlush({ original, hasConfiguredContinuation }: Placer, token: number, statement: number): boolean {
  const indent = original.indentOf(token);
  return indent > 0 && indent === original.indentOf(statement) && !hasConfiguredContinuation;
}

function isFlushInChain({ indent, next }: CommentLine, { code, original, settings }: Placer): boolean {
  if (indent === 0 || code.role(next) !== Role.Dot || settings.alignment === 'strict') return false;
  return indent === original.indentOf(code.statementOf(next)) && indent < original.indentOf(next);
}

/** Under the label above if that will not move. The statements around a label say nothing about its place. */
function placeOfLabel(placer: Placer, body: number, token: number): Place {
  const { code, support, settings, step } = placer;
  const braces = placer.placeBraces(body, token);
  const above = token > body + 1 ? labelOf(code, code.links.childToward(body, token - 1)) : NONE;
  const isFixed = above !== NONE && support.startsLine(above) && !support.isWritable(above);
  const isFree = support.writer.certaintyOf('indentSize') !== 'configured' && settings.learnStyle;
  if (isFixed && isFree && support.indentOf(above) > braces.indent) return placer.under(above);
  const outdent = settings.outdentLabels ? Math.min(settings.labelledIndent ?? 0, step) : 0;
  return braces.plus(step - outdent, outdent > 0 ? 'labelledIndent' : 'indentSize');
}

/** Whether Enter has left a blank line after a statement. Where blocks are set off so, a label comes next. */
function followsBlankLine({ support, code }: Placer, previous: number): boolean {
  const { keystroke, document } = support.writer;
  if (!keystroke || code.role(previous) === Role.LabelColon || code.isTrivia(previous + 1)) return false;
  return document.lineAt(keystroke.caret) - document.lineAt(support.tokens.end(previous)) > 1;
}

/** For a statement at `token` in the block of `label`, or for an empty line before `token`. */
function afterLabel(placer: Placer, label: number, token: number, isEmpty = false): Place {
  const { code, original, support, settings } = placer;
  const first = firstLineAfter(code, label);
  const certainty = support.writer.certaintyOf('labelledIndent');
  if (first !== NONE && first < token && certainty !== 'configured') {
    const isPlausible = isUsualOffset(placer, label, support.indentOf(first) - support.indentOf(label));
    if (isPlausible) return placer.under(first);
  } else if (!isEmpty && certainty !== 'configured' && isIndented(placer, label) && placer.isLaidOut(token)) {
    const offset = original.indentOf(token) - original.indentOf(label);
    const isFree = certainty === 'tentative' || certainty === 'default';
    if (isFree && isUsualOffset(placer, label, offset)) return placer.under(label).plus(offset);
  }
  return placer.under(label).plus(settings.labelledIndent ?? 0, 'labelledIndent');
}

/** Up to a level, or under what follows the label on its line. */
function isUsualOffset({ original, step, code }: Placer, label: number, offset: number): boolean {
  const after = code.links.end[label];
  if (offset >= 0 && offset <= step) return true;
  return after <= code.readableTo && original.columnOf(after) - original.indentOf(label) === offset && offset > 0;
}

/** A label that is no further in than its method has lost its indentation, and says nothing of the lines after it. */
function isIndented({ code, original }: Placer, label: number): boolean {
  return original.indentOf(label) > original.indentOf(code.statementOf(code.parent(label)));
}

/** With the row above, if the two line up. The first row keeps an indent that only its first cell has. */
function rowInItsColumns({ token, previous }: CodeLine, placer: Placer): Place | undefined {
  const { code, original } = placer;
  const label = labelOf(code, token);
  const indent = original.indentOf(token);
  if (!placer.isLaidOut(token) || indent < original.indentOf(label) || !isIndented(placer, label)) return undefined;
  if (lastInColumn(code, original, previous) !== NONE) return movedWith(placer, indent, previous);
  let margin = indent;
  for (let row = token; row <= code.readableTo && code.parent(row) === code.parent(token); row = code.links.end[row]) {
    if (code.isTrivia(row) || !original.startsLine(row)) continue;
    if (lastInColumn(code, original, row) === NONE) break;
    margin = Math.min(margin, Math.max(original.indentOf(row), original.indentOf(label)));
  }
  return margin < indent ? movedWith(placer, indent, label) : undefined;
}
