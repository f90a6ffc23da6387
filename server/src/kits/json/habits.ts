import { INDENT } from '../../format/style/indentation.js';
import type { StyleContext, StyleLearner, StyleSample } from '../../format/style/learner.js';
import type { Tally, Votes } from '../../format/style/votes.js';
import type { Settings } from '../../settings/schema.js';
import { Flag } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isOpener, Kind } from './lexer.js';
import { RowPadding } from './number-rows.js';
import { Role } from './structure.js';

/** JSON files are often tiny, and their few lines are all the evidence there is. */
const MIN_INDENTS = 1;
/** More tokens than this would only confirm what these show. */
const LONGEST_RUN = 5_000;
const WIDEST_STEP = 8;
const MIN_COLONS = 2;
const MIN_PAIRS = 3;
/** A missing space after a colon is usually haste, so it takes many well-indented members to make it a style. */
const MIN_TIGHT_COLONS = 20;
/** Files that are written by hand often mix both kinds of padding, and neither is a mistake. */
const NEARLY_ALL = 0.8;

type Step = number | 'tab';

/** Learns the indentation, and the spaces around colons and inside brackets. */
export const JSON_LEARNER: StyleLearner = { count, decide };

function count(sample: StyleSample, tally: Tally): void {
  const { kind, role, flags, breaks, blanks } = sample.syntax.tokens;
  const runs = sample.runs.map(({ first, end }) => ({ first, end: Math.min(end, first + LONGEST_RUN) }));
  const colons = tally.on('spaceBeforeColon');
  const afterColons = tally.on('spaceAfterColon');
  const braces = tally.on('spaceInsideObjectBraces');
  const brackets = tally.on('spaceInsideArrayBrackets');
  for (const { first, end } of runs) {
    for (let token = first; token < end; token++) {
      const next = token + 1;
      if (role[token] === Role.Colon) {
        if (breaks[token] === 0 && role[token - 1] === Role.Key) colons.add(blanks[token] === 1);
        const isIndentedMember = role[token - 1] === Role.Key && breaks[token - 1] > 0 && blanks[token - 1] > 0;
        if (isIndentedMember && breaks[next] === 0 && role[next] === Role.Value) afterColons.add(blanks[next] > 0);
      } else if (isOpener(kind[token]) && breaks[next] === 0 && flags[next] & Flag.Item) {
        (kind[token] === Kind.OpenBrace ? braces : brackets).add(blanks[next] > 0);
      }
    }
  }
  countSteps({ ...sample, runs }, tally.on(INDENT));
}

function decide(tally: Tally, context: StyleContext): Partial<Settings> {
  return {
    ...decideStep(tally.find(INDENT), context),
    spaceBeforeColon: tally.find<boolean>('spaceBeforeColon')?.habit(MIN_COLONS),
    spaceAfterColon: tally.find<boolean>('spaceAfterColon')?.habit(MIN_TIGHT_COLONS, NEARLY_ALL),
    spaceInsideObjectBraces: tally.find<boolean>('spaceInsideObjectBraces')?.habit(MIN_PAIRS, NEARLY_ALL),
    spaceInsideArrayBrackets: tally.find<boolean>('spaceInsideArrayBrackets')?.habit(MIN_PAIRS, NEARLY_ALL),
  };
}

/** What the elements add to the indentation of their bracket's line. Unlike in code, a single space is a real style. */
function countSteps({ syntax, runs }: StyleSample, steps: Votes<Step>): void {
  const { kind, role, flags, breaks, blanks, tabs, lineFirst } = syntax.tokens;
  const padding = new RowPadding(syntax);
  for (const { first, end } of runs) {
    for (let item = first; item < end; item++) {
      if (!(flags[item] & Flag.Item) || kind[item - 1] === Kind.UnterminatedString) continue;
      const opener = syntax.tree.parent[item];
      if (opener !== ROOT && (breaks[item] === 0 || blanks[item] === 0)) steps.abstentions++;
      if (breaks[item] === 0) continue;
      // An element on the bracket's own line sets the column of the others, which then tell nothing of the step.
      if (opener === ROOT || (breaks[opener + 1] === 0 && role[opener + 1] !== Role.None)) continue;
      const step = blanks[item] - padding.of(item) - blanks[lineFirst[opener]];
      const tabStep = tabs[item] - tabs[lineFirst[opener]];
      if (step === 1 && tabStep === 1) steps.add('tab');
      else if (step > 0 && step <= WIDEST_STEP && tabs[item] === 0 && tabStep === 0) steps.add(step);
    }
  }
}

function decideStep(steps: Votes<Step> | undefined, context: StyleContext): Partial<Settings> {
  const tabWidth = context.tabWidth ?? context.usualTabWidth;
  const step = steps?.habit(MIN_INDENTS);
  if (step === undefined) return {};
  return step === 'tab' ? { useTabs: true, indentSize: tabWidth, tabWidth } : { useTabs: false, indentSize: step };
}
