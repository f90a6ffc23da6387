import { medianFigures } from '../measure.mjs';
import { clangd, emptyServer, jdkSources, jdtLs, plumblineServer } from '../peers.mjs';
import { printTable, verdict } from '../report.mjs';
import { measureSession } from '../session.mjs';
import { largeText, linesOf, NAME, smallText } from '../speed-file.mjs';

const SESSIONS = 3;
const LABELS = {
  key: 'keystroke, median (ms)',
  keyP95: 'keystroke, p95 (ms)',
  start: 'start to first whole-file format (ms)',
  range: '50-line range (ms)',
  tokens: 'tokens after an edit (ms)',
  whole: 'whole file (ms)',
  memory: 'peak memory (MB)',
};

/** Requests back to back, beside other servers. For comparison only: medians hide the pauses that `pace` shows. */
export async function servers() {
  if (!jdkSources()) return void verdict(undefined);
  const columns = [
    ['Eclipse JDT LS', jdtLs, smallText()],
    ['clangd', clangd, smallText()],
    ['empty server', emptyServer, smallText()],
    ['Plumbline', plumblineServer, smallText()],
    [`Plumbline, ${linesOf(largeText())}`, plumblineServer, largeText()],
  ];
  const all = await medianFigures(
    SESSIONS,
    columns.map(([, server, text]) => () => {
      const found = server();
      return found ? measureSession(found, NAME, text) : {};
    }),
  );
  printTable(
    `${NAME}, ${linesOf(smallText())}, over stdio`,
    ['', ...columns.map(([name]) => name)],
    Object.entries(LABELS).map(([figure, label]) => [label, ...all.map((figures) => figures[figure])]),
  );
}
