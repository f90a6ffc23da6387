import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '../client.mjs';
import { median, once } from '../measure.mjs';
import { clangd, emptyServer, jdkSources, jdtLs, plumblineServer } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS, verdict } from '../report.mjs';
import { followTokens, measureSession, timeKey } from '../session.mjs';

const NAME = 'Attr.java';
const COPIES = 17;
const SESSIONS = 5;
const WORST_ROUNDS = 7;
const LONG_MEMBER_LINES = 10_000;
const LABELS = {
  key: 'keystroke, median (ms)',
  keyP95: 'keystroke, p95 (ms)',
  start: 'start to first whole-file format (ms)',
  range: '50-line range (ms)',
  tokens: 'tokens after an edit (ms)',
  whole: 'whole file (ms)',
  memory: 'peak memory (MB)',
};
/** How many times less than Eclipse JDT LS we may take. */
const LEAD_OVER_JDT_LS = { key: 100, start: 30, range: 60, tokens: 50, whole: 10, memory: 11 };
/** How many times more the large file may take than the small. */
const GROWTH = { key: 3, range: 3, whole: 20, memory: 3 };

const smallText = once(() => readFileSync(join(jdkSources(), 'jdk.compiler/com/sun/tools/javac/comp', NAME), 'utf8'));
const largeText = once(
  () =>
    smallText() +
    smallText()
      .replace(/^(package|import) .*\n/gm, '')
      .repeat(COPIES - 1),
);
const linesOf = (text) => `${text.split('\n').length.toLocaleString('en')} lines`;

/** The median figures of each [server, text]. They take turns, so that a busy moment does not fall on one alone. */
async function measureInTurns(setUps) {
  const sessions = setUps.map(() => []);
  for (let turn = 0; turn < SESSIONS; turn++) {
    for (const [i, [server, text]] of setUps.entries()) {
      const started = server();
      if (started) sessions[i].push(await measureSession(started, NAME, text));
    }
  }
  const medianOf = (figures, name) => median(figures.flatMap((session) => session[name] ?? []));
  return sessions.map((figures) =>
    Object.fromEntries(Object.keys(LABELS).map((name) => [name, medianOf(figures, name)])),
  );
}

/** Plumbline beside the other servers. */
export async function servers() {
  if (!jdkSources()) return void verdict(undefined);
  const all = await measureInTurns(
    [jdtLs, clangd, emptyServer, plumblineServer].map((server) => [server, smallText()]),
  );
  const [jdt, , empty, ours] = all;
  const rows = Object.entries(LABELS).map(([figure, label]) => [
    label,
    ...all.map((figures) => figures[figure]),
    ...(figure === 'keyP95'
      ? atMost(ours.keyP95, empty.keyP95, 3, 'empty server')
      : atMost(ours[figure], jdt[figure], 1 / LEAD_OVER_JDT_LS[figure], 'of JDT LS')),
  ]);
  const headings = ['', 'Eclipse JDT LS', 'clangd', 'empty server', 'Plumbline', ...TARGET_HEADINGS];
  printTable(`${NAME}, ${linesOf(smallText())}, over stdio`, headings, rows);
}

/** The same session on the file's classes, written many times. */
export async function large() {
  if (!jdkSources()) return void verdict(undefined);
  const [small, figures] = await measureInTurns([smallText(), largeText()].map((text) => [plumblineServer, text]));
  const rows = Object.entries(LABELS).map(([figure, label]) => [
    label,
    small[figure],
    figures[figure],
    ...(figure in GROWTH ? atMost(figures[figure], small[figure], GROWTH[figure], 'small file') : []),
  ]);
  printTable('A large file', ['', linesOf(smallText()), linesOf(largeText()), ...TARGET_HEADINGS], rows);
}

/** Keystrokes that change the meaning of much text, or lie in a huge member. */
export async function worst() {
  if (!jdkSources()) return void verdict(undefined);
  const top = largeText()
    .split('\n')
    .findIndex((line) => line.startsWith('package '));
  const member = (head, row, tail) =>
    `class Long {\n    ${head}\n${`        ${row}\n`.repeat(LONG_MEMBER_LINES)}    ${tail}\n}\n`;
  const situations = [
    ...['/*', '"""', '{'].map((typed) => [
      `\`${typed}\` at the top of ${linesOf(largeText())}`,
      largeText(),
      top,
      typed,
    ]),
    ['in a 10,000-line method', member('void run() {', 'total += next(a, b);', '}'), LONG_MEMBER_LINES / 2, 'f(a,b);'],
    ['in a 10,000-line array initializer', member('int[] all = {', '1, 2, 3, 4,', '};'), LONG_MEMBER_LINES / 2, '5,6,'],
  ];
  const rows = [];
  for (const [label, ...situation] of situations) rows.push([label, ...(await measureWorst(...situation))]);
  const headings = ['typed', 'Enter after it', 'tokens after it', 'Enter at the end of the file instead'];
  printTable('The worst keystrokes, medians in ms', headings, rows);
}

function measureWorst(text, line, typed) {
  return Client.with(plumblineServer(), async (client) => {
    const document = client.open(NAME, text);
    const timeTokens = await followTokens(document);
    const moveToEndOf = (row) => (document.cursor = { line: row, character: document.lines[row].length });
    const [near, tokens, far] = [[], [], []];
    for (let round = 0; round < 2 * WORST_ROUNDS; round++) {
      const original = document.lines[line];
      const isNear = round % 2 === 0;
      moveToEndOf(line);
      document.insert(typed);
      if (!isNear) moveToEndOf(document.lines.length - 2);
      (isNear ? near : far).push(await timeKey(document, '\n'));
      const end = isNear ? document.cursor : moveToEndOf(line);
      if (isNear) tokens.push(await timeTokens());
      document.apply([{ range: { start: { line, character: 0 }, end }, newText: original }]);
      await timeTokens();
    }
    return [near, tokens, far].map(median);
  });
}
