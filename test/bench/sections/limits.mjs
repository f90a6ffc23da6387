import { Client } from '../client.mjs';
import { timed } from '../measure.mjs';
import { plumblineServer } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS, verdict } from '../report.mjs';

const HEAP_LIMIT = '--max-old-space-size=512';
/** Four times the input takes 4 times as long if the work is linear, and 16 times if it is quadratic. */
const LINEAR = 8;
const PATIENCE_MS = 120_000;

const RECORD = '{"id":12345,"name":"kiln","tags":["a","b"],"on":true},';
const method = (body) => `class A {\nvoid f() {\n${body}\n}\n}\n`;

/** A label, a file name, a count and the text for a count. */
const WITHIN = [
  ['one line of JSON records, 5 MB', 'a.json', 5e6, (n) => `[${RECORD.repeat(n / RECORD.length)}0]`],
  ['one line of JSON digits, 5 MB', 'a.json', 5e6, (n) => `[${'1,'.repeat(n / 2)}0]`],
  ['5,000 `else if`s', 'A.java', 5000, (n) => method(`if (a) {\n${'} else if (b) {\ng();\n'.repeat(n)}}`)],
  ['a concatenation of 50,000 lines', 'A.java', 50_000, (n) => method(`s = ""\n${'+ "text"\n'.repeat(n)};`)],
  ['100,000 `<` in Java', 'A.java', 100_000, (n) => method(`a ${'<'.repeat(n)}`)],
  ['100,000 `a <` in Kotlin', 'A.kt', 100_000, (n) => `val b = ${'a < '.repeat(n)}`],
  ['a Kotlin chain of 50,000 lines', 'A.kt', 50_000, (n) => `val b = a\n${'.map { it }\n'.repeat(n)}`],
  ['Kotlin templates nested 100,000 deep', 'A.kt', 100_000, (n) => `val a = ${'"${'.repeat(n)}${'}"'.repeat(n)}`],
  ['100,000 `A <` in Groovy', 'a.groovy', 100_000, (n) => `b = ${'A < '.repeat(n)}`],
  ['a Groovy command of 100,000 words', 'a.groovy', 100_000, (n) => 'take '.repeat(n)],
  ['a Spock table of 50,000 rows', 'a.groovy', 50_000, (n) => `def f() {\nwhere:\n${'1  | 2\n'.repeat(n)}}`],
  ['100,000 `<` in XML', 'a.xml', 100_000, (n) => '<'.repeat(n)],
  ['100,000 `<` in HTML', 'a.html', 100_000, (n) => '<'.repeat(n)],
  ['an unclosed comment of 500,000 lines', 'A.java', 500_000, (n) => `class A {\n/*\n${' * some words\n'.repeat(n)}`],
  ['100,000 children of one XML element', 'a.xml', 100_000, (n) => `<r>\n${'<c a="1"/>\n'.repeat(n)}</r>\n`],
];

/** A label, a file name, the text and what the error must name. */
const BEYOND = [
  ['33 MiB of Java', 'A.java', () => 'int abc;\n'.repeat((33 * 2 ** 20) / 9), '32 MiB'],
  ['Java nested 100,000 deep', 'A.java', () => method('{'.repeat(100_000)), '1,000'],
  ['Kotlin nested 100,000 deep', 'A.kt', () => 'run {'.repeat(100_000), '1,000'],
  ['Groovy nested 100,000 deep', 'a.groovy', () => 'run {'.repeat(100_000), '1,000'],
  ['JSON nested 100,000 deep', 'a.json', () => '['.repeat(100_000), '1,000'],
  ['XML nested 100,000 deep', 'a.xml', () => '<a>'.repeat(100_000), '1,000'],
  ['HTML nested 100,000 deep', 'a.html', () => '<div>'.repeat(100_000), '1,000'],
];

/** Awkward inputs under a 512 MB heap. */
export default async function limits() {
  const within = [];
  for (const [label, name, count, textOf] of WITHIN) {
    try {
      const quarter = await formatAndColour(name, textOf(count / 4));
      const { time, memory } = await formatAndColour(name, textOf(count));
      within.push([label, quarter.time, time, memory, ...atMost(time, quarter.time, LINEAR, 'a quarter')]);
    } catch (error) {
      within.push([label, '', error.message, '', '', '', verdict(false)]);
    }
  }
  const headings = ['', 'a quarter of it (ms)', 'all of it (ms)', 'peak memory (MB)', ...TARGET_HEADINGS];
  printTable('Within the limits', headings, within);

  const beyond = [];
  for (const [label, name, textOf, limit] of BEYOND) beyond.push([label, ...(await refusal(name, textOf(), limit))]);
  printTable('Beyond the limits', ['', 'time (ms)', 'answer', 'other files work', 'result'], beyond);
}

/** A server that takes too long is ended, which fails its requests. */
function withPatience(work) {
  return Client.with(plumblineServer(HEAP_LIMIT), (client) => {
    const timer = setTimeout(() => client.child.kill('SIGKILL'), PATIENCE_MS);
    return work(client).finally(() => clearTimeout(timer));
  });
}

function formatAndColour(name, text) {
  return withPatience(async (client) => {
    const document = client.open(name, text);
    const time = await timed(async () => {
      await document.ask('formatting', { options: document.options });
      await document.ask('semanticTokens/full');
    });
    return { time, memory: client.peakMemoryMb() };
  });
}

function refusal(name, text, limit) {
  return withPatience(async (client) => {
    const document = client.open(name, text);
    let answer = 'no error';
    const time = await timed(() =>
      document.ask('formatting', { options: document.options }).catch((error) => (answer = error.message)),
    );
    const other = client.open('other.json', '[1,2]');
    const works = await other.format().then(
      () => other.text === '[1, 2]',
      () => false,
    );
    return [time, answer, works ? 'yes' : 'no', verdict(works && answer.includes(limit))];
  });
}
