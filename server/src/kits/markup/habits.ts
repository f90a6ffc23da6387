import { countIndents, decideIndentation, INDENT } from '../../format/style/indentation.js';
import type { StyleLearner, StyleSample } from '../../format/style/learner.js';
import type { Tally, Votes } from '../../format/style/votes.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Content, Fact } from './content.js';
import { hashName, Kind, type Dialect } from './tokens.js';

/** Tabs that are filled up with spaces take more evidence than a stray line or two. */
const MIXED_TABS_SAMPLES = 20;
/** Qt Designer and jsoup indent by one space. */
const ONE_SPACE_SAMPLES = 5;
const OFTEN_UNINDENTED = ['html', 'head', 'body'];
const HASHES = OFTEN_UNINDENTED.map((name) => hashName(name));

/** The topic on whether children stand level with their parent. A vote names the parent, as in `body level`. */
const UNINDENTED = 'unindentedElements';
const OTHERS_INDENTED = 'others indented';

export function markupLearner(dialect: Dialect): StyleLearner {
  const thresholds = { oneSpaceSamples: ONE_SPACE_SAMPLES, unixSamples: MIXED_TABS_SAMPLES };
  return {
    count: (sample, tally) => count(sample, tally, dialect),
    decide: (tally, context) => ({
      ...decideIndentation(tally.find(INDENT), context, thresholds),
      ...decideUnindented(tally.find(UNINDENTED)),
    }),
  };
}

/**
 * Counts the indentation that a document shows. Only lines that formatting puts one step from their parent have a say, so
 * that a second run learns what the first one applied. Many files have just one or two such lines.
 */
function count(sample: StyleSample, tally: Tally, dialect: Dialect): void {
  const { syntax, runs } = sample;
  const content = new Content(syntax, dialect, { first: runs[0].first, last: runs[runs.length - 1].end });
  const anchorOf = (item: number): number => {
    const parent = syntax.tree.parent[item];
    if (parent === ROOT || !syntax.tokens.startsLine(parent)) return ROOT;
    if (content.has(parent, Fact.Preserved | Fact.Mixed)) return ROOT;
    if (syntax.tree.parent[parent] === ROOT && content.isData(parent)) return ROOT;
    if (dialect === 'xml') return parent;
    const first = content.firstChildOf(parent);
    return item === first || (syntax.tokens.startsLine(first) && !content.has(parent, Fact.Templated)) ? parent : ROOT;
  };
  countIndents(sample, tally.on(INDENT), anchorOf);
  if (dialect === 'html') countUnindented(sample, tally.on(UNINDENTED), anchorOf);
}

function countUnindented(
  { syntax, runs }: StyleSample,
  votes: Votes<string>,
  anchorOf: (item: number) => number,
): void {
  const { kind, breaks, blanks, value } = syntax.tokens;
  const isSampled = (token: number): boolean => token < runs[0].first || runs.some((run) => isIn(run, token));
  let indentsOthers = false;
  for (const { first, end } of runs) {
    for (let token = first; token < end; token++) {
      const parent = kind[token] === Kind.StartTag && breaks[token] > 0 ? anchorOf(token) : ROOT;
      if (parent === ROOT) continue;
      const step = Math.sign(blanks[token] - blanks[parent]);
      const which = HASHES.indexOf(value[parent]);
      if (which < 0) indentsOthers ||= step > 0;
      else if (step >= 0 && isSampled(parent))
        votes.add(`${OFTEN_UNINDENTED[which]} ${step > 0 ? 'indented' : 'level'}`);
    }
  }
  if (indentsOthers) votes.add(OTHERS_INDENTED);
}

/** Which of `html`, `head` and `body` have their children level with them. A page with no indentation tells nothing. */
function decideUnindented(votes: Votes<string> | undefined): Partial<Settings> {
  if (!votes) return {};
  const leadOf = (name: string): number => votes.countOf(`${name} level`) - votes.countOf(`${name} indented`);
  const level = OFTEN_UNINDENTED.filter((name) => leadOf(name) > 0);
  const indents = votes.countOf(OTHERS_INDENTED) > 0 || OFTEN_UNINDENTED.some((name) => leadOf(name) < 0);
  return indents && level.length > 0 ? { unindentedElements: level.join(', ') } : {};
}

function isIn(run: StyleSample['runs'][number], token: number): boolean {
  return token >= run.first && token < run.end;
}
