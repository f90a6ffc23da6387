import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { median, timed } from '../measure.mjs';
import { htmlService, jsonService, library } from '../peers.mjs';
import { atMost, printTable, TARGET_HEADINGS } from '../report.mjs';

const RUNS = 15;
const SERVICES = { json: jsonService, html: htmlService };

const SECTION = `    <section class="card">
      <h2>Salt <em>and</em> stone</h2>
      <p>Words with <a href="/more?x=1" title="More">a link</a> in them.</p>
      <ul>
        <li>one</li>
        <li><img src="a.png" alt="two"></li>
      </ul>
    </section>
`;

/** Whole files from text to text, in this process, beside the libraries of VS Code. `corpus` adds real files. */
export default async function markup({ corpus = [] }) {
  const { format } = await library();
  const lock = JSON.parse(readFileSync(new URL('../../../package-lock.json', import.meta.url), 'utf8'));
  const json = JSON.stringify(Array(10).fill(lock), null, 2);
  const html = `<!DOCTYPE html>\n<html>\n  <body>\n${SECTION.repeat(2000)}  </body>\n</html>\n`;
  const unindented = (text) => text.replace(/^ +/gm, '');
  const inputs = [
    ['json', 'ten lock files, tidy', [json]],
    ['json', 'the same, unindented', [unindented(json)]],
    ['json', 'the same, minified', [JSON.stringify(JSON.parse(json))]],
    ['html', 'a generated page, tidy', [html]],
    ['html', 'the same, unindented', [unindented(html)]],
    ...corpus.flatMap(realFiles),
  ];
  const rows = [];
  for (const [language, label, texts] of inputs) {
    const formatters = [(text) => format(text, { language, settings: { indentSize: 2 } }), await peerFor(language)];
    const times = [[], []];
    for (let run = 0; run < RUNS; run++) {
      for (const [i, one] of formatters.entries()) if (one) times[i].push(await timed(() => texts.forEach(one)));
    }
    const [ours, theirs] = times.map(median);
    const size = texts.reduce((sum, text) => sum + text.length, 0) / 1e6;
    rows.push([`${language.toUpperCase()}: ${label}`, size, theirs, ours, ...atMost(ours, theirs, 1, 'service')]);
  }
  printTable(
    'JSON and HTML',
    ['', 'MB', "VS Code's language service (ms)", 'Plumbline (ms)', ...TARGET_HEADINGS],
    rows,
  );
}

function realFiles(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return Object.keys(SERVICES).flatMap((language) => {
    const own = paths.filter((path) => path.endsWith(`.${language}`) && statSync(path).isFile());
    return own.length > 0
      ? [[language, `${own.length} files of ${folder}`, own.map((path) => readFileSync(path, 'utf8'))]]
      : [];
  });
}

async function peerFor(language) {
  const service = (await SERVICES[language]()?.load())?.getLanguageService({});
  if (!service) return undefined;
  return (text) => {
    const document = TextDocument.create(`file:///a.${language}`, language, 1, text);
    return TextDocument.applyEdits(document, service.format(document, undefined, { tabSize: 2, insertSpaces: true }));
  };
}
