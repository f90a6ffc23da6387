import { learnIndentation, type StyleSample } from '../../format/style/habits.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Content, Fact } from './content.js';
import { hashName, Kind, type Dialect } from './tokens.js';

const MIXED_TABS_SAMPLES = 20;
/** Qt Designer and jsoup indent by one space. */
const ONE_SPACE_SAMPLES = 5;
const OFTEN_UNINDENTED = ['html', 'head', 'body'];
const HASHES = OFTEN_UNINDENTED.map((name) => hashName(name));

/**
 * The indentation that a document shows. Only lines that formatting puts one step from their parent have a say, so
 * that a second run learns what the first one applied. Many files have just one or two such lines.
 */
export function learnMarkupStyle(sample: StyleSample, dialect: Dialect): Partial<Settings> {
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
  let indentation = learnIndentation(sample, anchorOf, 1, ONE_SPACE_SAMPLES);
  if (indentation.useTabs && indentation.indentSize !== indentation.tabWidth) {
    // Tabs that are filled up with spaces take more evidence than a stray line or two.
    indentation = learnIndentation(sample, anchorOf, MIXED_TABS_SAMPLES);
  }
  return { ...indentation, ...(dialect === 'html' && learnUnindented(sample, anchorOf)) };
}

/** Which of `html`, `head` and `body` have their children level with them. A page with no indentation tells nothing. */
function learnUnindented({ syntax, runs }: StyleSample, anchorOf: (item: number) => number): Partial<Settings> {
  const { kind, breaks, blanks, value } = syntax.tokens;
  const isSampled = (token: number): boolean => token < runs[0].first || runs.some((run) => isIn(run, token));
  /** For each of the three, its level children minus its indented ones. */
  const leads = OFTEN_UNINDENTED.map(() => 0);
  let indentsOthers = false;
  for (const { first, end } of runs) {
    for (let token = first; token < end; token++) {
      const parent = kind[token] === Kind.StartTag && breaks[token] > 0 ? anchorOf(token) : ROOT;
      if (parent === ROOT) continue;
      const step = Math.sign(blanks[token] - blanks[parent]);
      const which = HASHES.indexOf(value[parent]);
      if (which < 0) indentsOthers ||= step > 0;
      else if (step >= 0 && isSampled(parent)) leads[which] += step > 0 ? -1 : 1;
    }
  }
  const level = OFTEN_UNINDENTED.filter((_, which) => leads[which] > 0);
  const indents = indentsOthers || leads.some((lead) => lead < 0);
  return indents && level.length > 0 ? { unindentedElements: level.join(', ') } : {};
}

function isIn(run: StyleSample['runs'][number], token: number): boolean {
  return token >= run.first && token < run.end;
}
