import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../client.mjs';
import { plumblineServer, reportingMemoryTo, scratch } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS } from '../report.mjs';
import { seededRandom } from '../samples.mjs';
import { followTokens, timeKey } from '../session.mjs';

const EDITS = 100_000;
const OPENS = 1000;
/** The share of the work that is done first, so that compiled code does not count as growth. */
const WARM_UP = 0.05;
const NEAR = 1.25;

const DOCUMENTS = [
  ['A.java', `class A {\n${'    int next(int a) {\n        return a + 1; // more\n    }\n'.repeat(100)}}\n`],
  ['a.json', `[\n${'    {\n        "id": [1, true]\n    },\n'.repeat(100)}]\n`],
  ['a.xml', `<r>\n${'    <c a="1">\n        <d/>\n    </c>\n'.repeat(100)}</r>\n`],
  ['a.html', `<ul>\n${'    <li>\n        <b>x</b>\n    </li>\n'.repeat(100)}</ul>\n`],
];

/** The live heap of a server, buffers included, before and after a long day. */
export default async function endurance() {
  const report = join(scratch(), 'heap');
  const [before, editing, after] = await Client.with(plumblineServer(...reportingMemoryTo(report)), async (client) => {
    const heap = async () => {
      // An answer shows that everything sent before it has been dealt with.
      await client.request('$/idle').catch(() => {});
      rmSync(report, { force: true });
      client.child.kill('SIGUSR2');
      while (!existsSync(report)) {
        if (client.death) throw client.death;
        await sleep(10);
      }
      return Number(readFileSync(report, 'utf8'));
    };
    const documents = DOCUMENTS.map(([name, text]) => client.open(name, text));
    await edit(documents, EDITS * WARM_UP);
    await openAndClose(client, OPENS * WARM_UP);
    const start = await heap();
    await edit(documents, EDITS);
    const middle = await heap();
    await openAndClose(client, OPENS);
    return [start, middle, await heap()];
  });
  printTable(
    'Endurance',
    ['', 'live heap (MB)', ...TARGET_HEADINGS],
    [
      ['at the start, four files open', before],
      ['after 100,000 edits', editing, ...atMost(editing, before, NEAR, 'the start')],
      ['after 1,000 opens and closes more', after, ...atMost(after, before, NEAR, 'the start')],
    ],
  );
}

/** Each round types a word and Enter somewhere and takes them out again, so the documents keep their size. */
async function edit(documents, count) {
  const random = seededRandom(1);
  const editsPerRound = 10;
  for (const document of documents) {
    const timeTokens = await followTokens(document);
    for (let round = 0; round < count / editsPerRound / documents.length; round++) {
      const line = random(document.lines.length - 1);
      const original = document.lines[line];
      document.cursor = { line, character: original.length };
      for (const ch of `w${round}`.padEnd(editsPerRound - 2, 'x')) document.insert(ch);
      await timeKey(document, '\n');
      await timeTokens();
      document.apply([{ range: { start: { line, character: 0 }, end: document.cursor }, newText: original }]);
    }
  }
}

async function openAndClose(client, count) {
  for (let i = 0; i < count; i++) {
    const document = client.open(...DOCUMENTS[i % DOCUMENTS.length]);
    await document.format();
    await document.ask('semanticTokens/full');
    document.close();
  }
}
