import { countIndents, decideIndentation, INDENT } from '../../format/style/indentation.js';
import type { StyleLearner, StyleSample } from '../../format/style/learner.js';
import type { Tally, Votes } from '../../format/style/votes.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Content, Fact } from './content.js';
import { nameOf } from './elements.js';
import { hashName, Kind, type Dialect } from './tokens.js';

/** Qt Designer and jsoup indent by one space. */
const ONE_SPACE_SAMPLES = 5;
const OFTEN_UNINDENTED = ['html', 'head', 'body'];
/** In XML the root may be so too, if it has this many children, all level with it. */
const LEVEL_ROOT_SAMPLES = 3;

/** The topic on whether children stand level with their parent. A vote names the parent, as in `body level`. */
const UNINDENTED = 'unindentedElements';
const OTHERS_INDENTED = 'others indented';

export function markupLearner(dialect: Dialect): StyleLearner {
  return {
    count: (sample, tally) => count(sample, tally, dialect),
    decide: (tally, context) => ({
      ...decideIndentation(tally.find(INDENT), context, ONE_SPACE_SAMPLES),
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
  countUnindented(sample, tally.on(UNINDENTED), anchorOf, dialect);
}

function countUnindented(
  { syntax, runs }: StyleSample,
  votes: Votes<string>,
  anchorOf: (item: number) => number,
  dialect: Dialect,
): void {
  const { kind, breaks, blanks, value } = syntax.tokens;
  const isSampled = (token: number): boolean => token < runs[0].first || runs.some((run) => isIn(run, token));
  const names = new Map(OFTEN_UNINDENTED.map((name) => [hashName(name), name]));
  const root = dialect === 'xml' ? kind.subarray(0, runs[runs.length - 1].end).indexOf(Kind.StartTag) : -1;
  if (root >= 0) names.set(value[root], nameOf(syntax, root));
  let indentsOthers = false;
  for (const { first, end } of runs) {
    for (let token = first; token < end; token++) {
      const parent = kind[token] === Kind.StartTag && breaks[token] > 0 ? anchorOf(token) : ROOT;
      if (parent === ROOT) continue;
      const step = Math.sign(blanks[token] - blanks[parent]);
      const name = names.get(value[parent]);
      if (name === undefined) indentsOthers ||= step > 0;
      else if (step >= 0 && isSampled(parent)) votes.add(`${name} ${step > 0 ? 'indented' : 'level'}`);
    }
  }
  if (indentsOthers) votes.add(OTHERS_INDENTED);
}

/** Which elements have their children level with them. A document with no indentation tells nothing. */
function decideUnindented(votes: Votes<string> | undefined): Partial<Settings> {
  if (!votes) return {};
  const leadOf = (name: string): number => votes.countOf(`${name} level`) - votes.countOf(`${name} indented`);
  const level = OFTEN_UNINDENTED.filter((name) => leadOf(name) > 0);
  votes.forEach((vote, count) => {
    const [name, way] = vote.split(' ');
    const isLevelRoot = way === 'level' && count >= LEVEL_ROOT_SAMPLES && leadOf(name) === count;
    if (isLevelRoot && !level.includes(name)) level.push(name);
  });
  const indents = votes.countOf(OTHERS_INDENTED) > 0 || OFTEN_UNINDENTED.some((name) => leadOf(name) < 0);
  return indents && level.length > 0 ? { unindentedElements: level.join(', ') } : {};
}

function isIn(run: StyleSample['runs'][number], token: number): boolean {
  return token >= run.first && token < run.end;
}
