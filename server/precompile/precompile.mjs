// Makes the form of the bundle's chunks that src/precompiled.ts loads: scripts, and bytecode for this very Node.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

export const NODE_BUILD = JSON.stringify([process.arch, process.versions]);

const SAMPLE = readFileSync(new URL('Sample.java', import.meta.url), 'utf8');

/** The character tables are large, seldom needed and hold no state, so they are imported as they are, not copied. */
const IMPORT_OF_TABLES = /import\("\.\/(legacy-charsets-\w+\.js)"\)/g;
const STAYS_A_MODULE = /^(format-worker|legacy-charsets)\b/;

/** Adds the folder `precompiled` to a finished `dist`. */
export function precompile(dist) {
  mkdirSync(`${dist}/precompiled`);
  for (const name of readdirSync(`${dist}/chunks`).filter((name) => !STAYS_A_MODULE.test(name))) {
    writeFileSync(`${dist}/precompiled/${name}`, scriptOf(readFileSync(`${dist}/chunks/${name}`, 'utf8')));
  }
  // Bytecode for every function would take longer to load than it saves. Each run adds to that of the one before.
  const command = ['--import', new URL('save-bytecode.mjs', import.meta.url).href, `${dist}/plumbline.js`];
  const train = (args, input) => execFileSync(process.execPath, [...command, ...args], { input });
  train(['--stdio'], editingSession());
  train(['format', '--stdin-filepath', '/Sample.java'], SAMPLE);
}

function scriptOf(module) {
  const { code } = transformSync(module.replace(IMPORT_OF_TABLES, 'importChunk("$1")'), {
    format: 'cjs',
    target: 'node20',
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'chunkUrl' },
  });
  return `(function(module,require,chunkUrl,importChunk){"use strict";${code}})`;
}

function editingSession() {
  const textDocument = { uri: 'file:///Sample.java' };
  const options = { tabSize: 4, insertSpaces: true };
  return [
    { id: 1, method: 'initialize', params: { capabilities: { textDocument: { semanticTokens: {} } } } },
    { method: 'initialized', params: {} },
    { method: 'textDocument/didOpen', params: { textDocument: { ...textDocument, languageId: 'java', text: SAMPLE } } },
    { id: 2, method: 'textDocument/formatting', params: { textDocument, options } },
    { id: 3, method: 'shutdown' },
  ]
    .map((message) => JSON.stringify({ jsonrpc: '2.0', ...message }))
    .map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
    .join('');
}
