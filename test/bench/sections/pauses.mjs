import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../client.mjs';
import { jdkSources } from '../corpus.mjs';
import { medianFigures, timed } from '../measure.mjs';
import { plumblineServer } from '../peers.mjs';
import { printTable, verdict } from '../report.mjs';
import { timeKey } from '../session.mjs';
import { largeText, linesOf, NAME } from '../speed-file.mjs';

const ROUNDS = 3;
const LONG_MEMBER_LINES = 10_000;
const PROBE_INTERVAL_MS = 3;

const member = (head, row, tail) =>
  `class Long {\n    ${head}\n${`        ${row}\n`.repeat(LONG_MEMBER_LINES)}    ${tail}\n}\n`;

/** Keys that change the meaning of much text, or lie in a huge member, and how long the work after them blocks. */
export default async function pauses() {
  if (!jdkSources()) return void verdict(undefined);
  const top = largeText()
    .split('\n')
    .findIndex((line) => line.startsWith('package '));
  const middle = LONG_MEMBER_LINES / 2;
  const situations = [
    ...['/*', '"""', '{'].map((typed) => [
      `\`${typed}\` at the top of ${linesOf(largeText())}`,
      largeText(),
      top,
      typed,
    ]),
    ['in a 10,000-line method', member('void run() {', 'total += next(a, b);', '}'), middle, 'f(a,b);'],
    ['in a 10,000-line array initializer', member('int[] all = {', '1, 2, 3, 4,', '};'), middle, '5,6,'],
  ];
  const figures = await medianFigures(
    ROUNDS,
    situations.map(
      ([, ...situation]) =>
        () =>
          measure(...situation),
    ),
  );
  printTable(
    'The worst keys',
    ['typed', 'Enter after it (ms)', 'the four answers (ms)', 'longest wait meanwhile (ms)'],
    figures.map(({ key, answers, pause }, i) => [situations[i][0], key, answers, pause]),
  );
}

function measure(text, line, typed) {
  return Client.with(plumblineServer(), async (client) => {
    const document = client.open(NAME, text);
    document.cursor = { line, character: document.lines[line].length };
    const { resultId } = await document.ask('semanticTokens/full');
    await timeKey(document, '\n');
    document.insert(typed);
    const key = await timeKey(document, '\n');

    let isDone = false;
    const answers = timed(() =>
      Promise.all([
        document.ask('semanticTokens/full/delta', { previousResultId: resultId }),
        document.ask('foldingRange'),
        document.ask('documentSymbol'),
        document.ask('documentHighlight', { position: { line: document.lines.length >> 1, character: 10 } }),
      ]),
    );
    answers.then(
      () => (isDone = true),
      () => (isDone = true),
    );
    // An edit would end those requests, so a request that costs nothing stands in for a key.
    let pause = 0;
    while (!isDone) {
      await sleep(PROBE_INTERVAL_MS);
      pause = Math.max(pause, await timed(() => client.request('$/idle').catch(() => {})));
    }
    return { key, answers: await answers, pause };
  });
}
