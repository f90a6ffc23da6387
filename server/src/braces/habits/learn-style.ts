import { countIndents, decideIndentation, INDENT, stepOf } from '../../format/style/indentation.js';
import type { LearnedStyle, StyleContext, StyleLearner, StyleSample } from '../../format/style/learner.js';
import type { Tally } from '../../format/style/votes.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { BraceTree } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { DocumentGeometry } from '../geometry.js';
import { WRAPPING } from '../placement/continuation.js';
import { isCloser, Role } from '../role.js';
import { isPlainBlock } from '../statement-parts.js';
import { decideTastes } from './taste-habits.js';
import { TasteReader, tastesOf } from './taste-reader.js';
import { decideWraps } from './wrap-habits.js';
import { WrapReader } from './wrap-reader.js';

/** The topic of the steps of lines that are no statements, in a text that has no indented statement. */
const OTHER_INDENTS = 'other indents';
/** How many tokens are searched for such lines. */
const OTHER_INDENTS_REACH = 1000;
/** An editor that nobody has configured sends this tab width, which says nothing of the indent. */
const UNCONFIGURED_TAB_WIDTH = 8;

/** Learns the settings that the code of a brace language shows. */
export function braceLearner(dialect: Dialect): StyleLearner {
  const tastes = tastesOf(dialect.spacing);
  return {
    count: (sample, tally) => count(sample, tally, dialect),
    decide(tally, context): LearnedStyle {
      const indentation = decideIndent(tally, context, dialect);
      const style = decideTastes(tastes, tally, context);
      const wraps = decideWraps(tally, context, dialect.wrapping ?? WRAPPING, indentation);
      const own = dialect.habits?.decide(tally, indentation);
      const tentative = (style.tentative ?? []).concat(wraps.tentative ?? [], own?.tentative ?? []);
      return Object.assign(style, wraps, own, { ...indentation, tentative });
    },
  };
}

function count(sample: StyleSample, tally: Tally, dialect: Dialect): void {
  const { classes, habits, indentAnchor, spacing, wrapping = WRAPPING } = dialect;
  const code = new BraceTree(sample.syntax, classes);
  const indents = tally.on<number>(INDENT);
  countIndents(sample, indents, (item) => {
    if (!code.isStatement(item)) return ROOT;
    if (!indentAnchor) return anchorInPlainBlock(code, item);
    return indentAnchor(code, item, sample.runs.find(({ end }) => item < end)?.end ?? item);
  });
  if (indents.total === 0) countOtherIndents(sample, tally, code);

  const tabWidth = sample.tabWidth ?? decideIndentation(indents, sample).tabWidth ?? sample.usualTabWidth;
  const geometry = new DocumentGeometry(code.tokens, tabWidth);
  const tastes = new TasteReader(code, geometry, spacing);
  const wraps = new WrapReader(code, geometry, wrapping, tally);
  for (const { first, end } of sample.runs) {
    tastes.read(first, end);
    wraps.read(first, end);
  }
  tastes.vote(tally);
  habits?.count(sample, tally, code, geometry);
}

/** A block hangs from its statement. A stray annotation above that must not make a wrong vote of each of its lines. */
function anchorInPlainBlock(code: BraceTree, statement: number): number {
  const opener = code.parent(statement);
  if (!isPlainBlock(code.role(opener))) return ROOT;
  const owner = code.itemOf(opener);
  const head = code.tokens.lineFirst[opener];
  const isUnderAnnotation =
    code.role(owner) === Role.At && code.parent(head) === owner && code.endsAnnotation(code.previousCode(head));
  return isUnderAnnotation && code.tokens.blanks[head] > 0 ? head : owner;
}

/** A comment in an empty class, or the components of a record, may be all that a file indents. */
function countOtherIndents({ runs }: StyleSample, tally: Tally, code: BraceTree): void {
  const { tokens } = code;
  for (const { first, end } of runs) {
    for (let token = first; token < Math.min(end, first + OTHER_INDENTS_REACH); token++) {
      if (tokens.breaks[token] === 0 || tokens.blanks[token] === 0 || code.parent(token) === ROOT) continue;
      if (isCloser(code.role(token))) continue;
      const statement = code.statementOf(code.parent(token));
      if (tokens.blanks[tokens.lineFirst[statement]] > 0) continue;
      const isOneLevel = code.isTrivia(token) && isPlainBlock(code.role(code.parent(token)));
      tally.on(isOneLevel ? INDENT : OTHER_INDENTS).add(stepOf(tokens, token, statement));
      tally.on(INDENT).abstentions++;
    }
  }
}

function decideIndent(tally: Tally, context: StyleContext, { wrapping = WRAPPING }: Dialect): Partial<Settings> {
  const indents = tally.find<number>(INDENT);
  if (indents?.total) return decideIndentation(indents, context);
  // A continuation line may be one level in or two. So four columns allow an indent of 2 or 4, and six rule out 4.
  const { indentSize, useTabs } = decideIndentation(tally.find(OTHER_INDENTS), { ...context, tabWidth: 4 });
  // Where such lines are all that a file indents and one level is usual, they are no reason to rescale themselves.
  if (wrapping.levels === 1 && context.isWholeDocument && !context.isOfNeighbours) return { useTabs };
  if (useTabs || indentSize === undefined || indentSize % 2 !== 0) return { useTabs };
  const fits = context.usualTabWidth < UNCONFIGURED_TAB_WIDTH && indentSize % context.usualTabWidth === 0;
  return fits ? { useTabs } : { useTabs, indentSize: indentSize % 4 === 0 ? 4 : 2 };
}
