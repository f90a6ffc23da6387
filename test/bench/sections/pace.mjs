// The first seconds of a fresh server, at a person's pace. Every wait counts, so no work can hide between requests.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../client.mjs';
import { medianFigures, median } from '../measure.mjs';
import { emptyServer, jdkSources, plumblineServer } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS, verdict } from '../report.mjs';
import { timeKey } from '../session.mjs';
import { largeText, linesOf, NAME, smallText } from '../speed-file.mjs';

const ROUNDS = 5;
const KEY_INTERVAL_MS = 40;
const TYPED = '\nif(ready){\nsend(a,b);\n}\n/* why */\nlog("done");\n'.repeat(2);
const HALF_A_SCREEN = 30;

const LIMITS = { worstKey: 20, key: 2.5, firstAnswer: 1.8, memory: 4 };

/** Typing with colours asked for after every key, beside a server that does nothing. */
export async function pace() {
  if (!jdkSources()) return void verdict(undefined);
  const [emptySmall, small, emptyLarge, large] = await medianFigures(
    ROUNDS,
    [smallText(), largeText()].flatMap((text) =>
      [emptyServer, plumblineServer].map((server) => () => measure(server(), text)),
    ),
  );
  const rowsFor = (text, empty, ours, targets) =>
    Object.entries({
      firstAnswer: 'first answer (ms)',
      key: 'median key (ms)',
      worstKey: 'worst key (ms)',
      memory: 'peak memory (MB)',
    }).map(([figure, label]) => {
      const [base, baseName] = figure === 'worstKey' ? [ours.key, 'our median'] : [empty[figure], 'empty server'];
      const target = targets.includes(figure) ? atMost(ours[figure], base, LIMITS[figure], baseName) : [];
      return [`${label}, ${linesOf(text)}`, empty[figure], ours[figure], ...target];
    });
  printTable(
    'Typing in a fresh server',
    ['', 'empty server', 'Plumbline', ...TARGET_HEADINGS],
    [
      ...rowsFor(smallText(), emptySmall, small, ['firstAnswer', 'key', 'worstKey']),
      ...rowsFor(largeText(), emptyLarge, large, ['key', 'worstKey', 'memory']),
    ],
  );
}

function measure(server, text) {
  const started = performance.now();
  return Client.with(server, async (client) => {
    const document = client.open(NAME, text);
    const { lines, options } = document;
    const line = lines.findIndex((content, i) => i > lines.length / 2 && /^\s{8}\w.*\);?$/.test(content));
    const hasTokens = client.capabilities.semanticTokensProvider;
    const range = {
      start: { line: line - HALF_A_SCREEN, character: 0 },
      end: { line: line + HALF_A_SCREEN, character: 0 },
    };
    await document.ask(hasTokens ? 'semanticTokens/range' : 'rangeFormatting', { range, options });
    const firstAnswer = performance.now() - started;

    const askForColours = coloursOf(document);
    const waits = [];
    document.cursor = { line, character: lines[line].length };
    for (const ch of TYPED) {
      if (hasTokens) askForColours();
      await sleep(KEY_INTERVAL_MS);
      if ('\n;}'.includes(ch)) waits.push(await timeKey(document, ch));
      else document.insert(ch);
    }
    return { firstAnswer, key: median(waits), worstKey: Math.max(...waits), memory: client.peakMemoryMb() };
  });
}

/** As an editor does, asks for all colours and then for their changes: one request at a time, without waiting. */
function coloursOf(document) {
  let previousResultId;
  let isAsking = false;
  return async () => {
    if (isAsking) return;
    isAsking = true;
    const method = previousResultId ? 'semanticTokens/full/delta' : 'semanticTokens/full';
    previousResultId = (await document.ask(method, { previousResultId }).catch(() => undefined))?.resultId;
    isAsking = false;
  };
}
