// Measures how the cost of an edit grows with the number of highlights and marks. Needs a built dist/.
import { fileURLToPath } from 'node:url';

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

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median CPU time of an edit in microseconds, at full size and at a hundredth, and their ratio. */
export async function measureCore() {
  const library = await import('../../dist/index.js');
  const timeSmall = prepare(library, HIGHLIGHTS / 100, MARKS / 100);
  const timeLarge = prepare(library, HIGHLIGHTS, MARKS);
  const rounds = Array.from({ length: ROUNDS }, () => [timeSmall(), timeLarge()]);
  const [small, large] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return { small, large, ratio: large / small, maxRatio: MAX_RATIO };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { small, large, ratio } = await measureCore();
  const row = (share, time) =>
    `${(HIGHLIGHTS / share).toLocaleString('en')} highlights, ${(MARKS / share).toLocaleString('en')} marks: ${time.toFixed(2)} µs an edit`;
  console.log(`${row(100, small)}\n${row(1, large)}\nratio ${ratio.toFixed(2)} (at most ${MAX_RATIO})`);
  if (ratio > MAX_RATIO) process.exitCode = 1;
}
