import { median } from '../measure.mjs';
import { library } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS } from '../report.mjs';

const HIGHLIGHTS = 1_000_000;
const MARKS = 100_000;
const MAX_RATIO = 3;
const EDITS = 20_000;
const ROUNDS = 9;
const LINE = 'int value = other + 1;\n';
const HIGHLIGHTS_PER_LINE = 5;

/** Builds a document with its highlights and marks, and returns a function that times a round of edits on it. */
function prepare({ EditorDocument, PositionsBag }, highlights, markCount) {
  const document = new EditorDocument(LINE.repeat(highlights / HIGHLIGHTS_PER_LINE));
  const { length } = document;
  const bag = new PositionsBag(document, true);
  const styles = ['keyword', 'variable', 'operator'].map((type) => Object.freeze({ type }));
  for (let i = 0; i < highlights; i++) {
    const start = Math.floor((i * length) / highlights);
    bag.addRange(start, start + 3, styles[i % styles.length]);
  }
  const marks = Array.from({ length: markCount }, (_, i) => document.createMark(Math.floor((i * length) / markCount)));
  const lastOffset = marks.at(-1).offset;
  // A server keeps the line index up to date as well.
  document.lineAt(0);

  let seed = 1;
  return () => {
    const before = process.cpuUsage();
    for (let i = 0; i < EDITS; i += 2) {
      // Places all over the document, so that neither caches nor a remembered position help.
      seed = (seed * 48271) % 2147483647;
      const offset = seed % length;
      document.insert(offset, 'x');
      document.remove(offset, offset + 1);
    }
    const { user, system } = process.cpuUsage(before);
    if (bag.size !== highlights || marks.at(-1).offset !== lastOffset) throw new Error('The edits lost their place.');
    return (user + system) / EDITS;
  };
}

/** The CPU time of an edit as highlights and marks multiply. */
export default async function core() {
  const timeSmall = prepare(await library(), HIGHLIGHTS / 100, MARKS / 100);
  const timeLarge = prepare(await library(), HIGHLIGHTS, MARKS);
  const rounds = Array.from({ length: ROUNDS }, () => [timeSmall(), timeLarge()]);
  const [small, large] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  printTable(
    'The editor core',
    ['', 'an edit (µs)', ...TARGET_HEADINGS],
    [
      ['10,000 highlights, 1,000 marks', small],
      ['1,000,000 highlights, 100,000 marks', large, ...atMost(large, small, MAX_RATIO, 'a hundredth')],
    ],
  );
}
