// The first seconds of a fresh server, at a person's pace. Every wait counts, so no work can hide between requests.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from './client.mjs';
import { medianFigures, median, timed } from './measure.mjs';
import { emptyServer, plumblineServer } from './peers.mjs';
import { atMost, printTable, TARGET_HEADINGS } from './report.mjs';
import { timeKey } from './session.mjs';
import { linesOf } from './speed-file.mjs';

const KEY_INTERVAL_MS = 40;
const TYPED = '\nif(ready){\nsend(a,b);\n}\n/* why */\nlog("done");\n'.repeat(2);
const HALF_A_SCREEN = 30;

const LIMITS = { worstKey: 20, key: 2.5, firstAnswer: 1.8, memory: 4 };

const LABELS = {
  firstAnswer: 'first answer (ms)',
  key: 'median key (ms)',
  worstKey: 'worst key (ms)',
  memory: 'peak memory (MB)',
  wholeFile: 'formatting all of it (ms)',
};

/**
 * Prints the waits of typing into the file `name`, with colours asked for after every key, beside a server that does
 * nothing. `hugeText` has about 100,000 lines, and may be left out. A `peer` types once into `text`, for comparison.
 */
export async function printPace(title, { name, text, hugeText, peer, rounds = 5 }) {
  const peerServer = peer?.server();
  const rowsFor = async (content, targets, theirs) => {
    const servers = [emptyServer, plumblineServer];
    const [empty, ours] = await medianFigures(
      rounds,
      servers.map((server) => () => measure(server(), name, content)),
    );
    return Object.entries(LABELS).map(([figure, label]) => {
      const [base, baseName] = figure === 'worstKey' ? [ours.key, 'our median'] : [empty[figure], 'empty server'];
      const target = targets.includes(figure) ? atMost(ours[figure], base, LIMITS[figure], baseName) : [];
      const others = peer ? [theirs?.[figure]] : [];
      return [`${label}, ${linesOf(content)}`, ...others, empty[figure], ours[figure], ...target];
    });
  };
  const rows = await rowsFor(
    text,
    ['firstAnswer', 'key', 'worstKey'],
    peerServer && (await measure(peerServer, name, text)),
  );
  if (hugeText) rows.push(...(await rowsFor(hugeText, ['key', 'worstKey', 'memory'])));
  printTable(title, ['', ...(peer ? [peer.name] : []), 'empty server', 'Plumbline', ...TARGET_HEADINGS], rows);
}

function measure(server, name, text) {
  const started = performance.now();
  return Client.with(server, async (client) => {
    const document = client.open(name, text);
    const { lines, options } = document;
    const line = lines.findIndex((content, i) => i > lines.length / 2 && /^\s{8}\w.*\);?$/.test(content));
    if (line < 0) throw new Error(`The second half of ${name} has no call that is indented by 8 to type after.`);
    const hasTokens = client.capabilities.semanticTokensProvider;
    const range = {
      start: { line: line - HALF_A_SCREEN, character: 0 },
      end: { line: line + HALF_A_SCREEN, character: 0 },
    };
    await document.ask(hasTokens?.range ? 'semanticTokens/range' : 'rangeFormatting', { range, options });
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
    const memory = client.peakMemoryMb();
    const wholeFile = await timed(() => document.ask('formatting', { options }));
    return { firstAnswer, key: median(waits), worstKey: Math.max(...waits), memory, wholeFile };
  });
}

/** As an editor does, asks for all colours and then for their changes: one request at a time, without waiting. */
function coloursOf(document) {
  let previousResultId;
  let isAsking = false;
  const hasDelta = document.client.capabilities.semanticTokensProvider?.full?.delta;
  return async () => {
    if (isAsking) return;
    isAsking = true;
    const method = hasDelta && previousResultId ? 'semanticTokens/full/delta' : 'semanticTokens/full';
    previousResultId = (await document.ask(method, { previousResultId }).catch(() => undefined))?.resultId;
    isAsking = false;
  };
}
