// An editor's side of the protocol, talking to the built server over real stdio.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { FULL_CAPABILITIES } from './capabilities.js';
import { ClientDocument } from './client-document.js';

export const SERVER = fileURLToPath(new URL('../../dist/plumbline.js', import.meta.url));

/** A message as it travels. */
export function frame(message) {
  const body = typeof message === 'string' ? message : JSON.stringify({ jsonrpc: '2.0', ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** Starts and initializes a server that ends with the running test. The options are those of `Client.start`. */
export async function startClient(options = {}) {
  const client = await Client.start(options);
  onTestFinished(() => client.stop());
  return client;
}

export class Client {
  /** An empty folder, which is the workspace. */
  root = realpathSync(mkdtempSync(join(tmpdir(), 'plumbline-')));
  /** What the server offers. */
  capabilities;
  /** The answer to `workspace/configuration`. */
  settings = null;
  /** All that the server has sent, except answers to `request`. */
  received = [];
  /** Answers to the server's requests, by method. */
  handlers = {
    'workspace/configuration': ({ items }) => items.map(() => this.settings),
    'workspace/applyEdit': ({ edit }) => this.applyEdit(edit),
  };
  stderr = '';
  child;
  /** Resolves to the exit code. */
  exited;
  documents = new Map();

  #pending = new Map();
  #watchers = new Set<() => void>();
  #chunks = [];
  #buffered = 0;
  #needed = 0;
  #nextId = 1;
  #folders = 0;

  /** `args` and `nodeArgs` go on the command line, `settings` is the configuration, the rest goes to `initialize`. */
  static async start({ args = [], nodeArgs = [], settings = null, ...params } = {}) {
    const client = new Client(args, nodeArgs);
    client.settings = settings;
    await client.initialize(params);
    return client;
  }

  /** Only starts the process. */
  constructor(args = [], nodeArgs = []) {
    this.child = spawn(process.execPath, [...nodeArgs, SERVER, '--stdio', ...args]);
    this.child.stdout.on('data', (chunk) => this.#receive(chunk));
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.child.stdin.on('error', () => {});
    this.exited = new Promise((resolve) => this.child.on('close', resolve)).then((code) => {
      for (const { reject } of this.#pending.values()) {
        reject(new Error(`The server exited (${String(code)}). ${this.stderr}`));
      }
      return code;
    });
  }

  async initialize(params = {}) {
    const uri = pathToFileURL(this.root).href;
    const result = await this.request('initialize', {
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: 'test' }],
      capabilities: FULL_CAPABILITIES,
      ...params,
    });
    this.capabilities = result.capabilities;
    this.notify('initialized', {});
    return result;
  }

  /** Rejects with an error that has the response's `code`. */
  request(method, params = undefined) {
    const id = this.#nextId++;
    this.write(frame({ id, method, params }));
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a test reads whatever came
    return new Promise<any>((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  notify(method, params = undefined) {
    this.write(frame({ method, params }));
  }

  write(bytes) {
    this.child.stdin.write(bytes);
  }

  /** Takes the first message that has this method or passes this test out of `received`, waiting if need be. */
  next(wanted) {
    const matches = typeof wanted === 'string' ? (message) => message.method === wanted : wanted;
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a test reads whatever came
    return new Promise<any>((resolve) => {
      const look = () => {
        const index = this.received.findIndex(matches);
        if (index < 0) return;
        this.#watchers.delete(look);
        resolve(this.received.splice(index, 1)[0]);
      };
      this.#watchers.add(look);
      look();
    });
  }

  /** The parameters of the messages with this method that have come so far. */
  paramsOf(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Resolves once the server has dealt with everything that was sent. */
  async idle() {
    await this.request('$/idle').catch(() => {});
  }

  /** Saves the text in a new folder, along with `files` (contents by relative path), and opens it. */
  open(name, text, { languageId = extname(name).slice(1), files = {} } = {}) {
    const folder = join(this.root, `folder${this.#folders++}`);
    for (const [file, content] of Object.entries({ ...files, [name]: text })) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), content);
    }
    return this.openUri(pathToFileURL(join(folder, name)).href, text, languageId);
  }

  openUri(uri, text, languageId) {
    const document = new ClientDocument(this, uri, text, languageId);
    this.documents.set(uri, document);
    return document;
  }

  /** Applies a `WorkspaceEdit`, unless it is for another version of a document. */
  applyEdit({ changes = {}, documentChanges = [] }) {
    for (const [uri, edits] of Object.entries(changes)) this.documents.get(uri).apply(edits);
    for (const { textDocument, edits } of documentChanges) {
      const document = this.documents.get(textDocument.uri);
      if (document.version !== textDocument.version) return { applied: false, failureReason: 'The text has changed.' };
      document.apply(edits);
    }
    return { applied: true };
  }

  async stop() {
    this.child.kill('SIGKILL');
    await this.exited;
    rmSync(this.root, { recursive: true, force: true });
  }

  #receive(chunk) {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return;
    let data = Buffer.concat(this.#chunks);
    for (
      let headerEnd;
      (headerEnd = data.indexOf('\r\n\r\n')) >= 0;
      data = data.subarray(this.#needed), this.#needed = 0
    ) {
      const header = data.toString('latin1', 0, headerEnd);
      const length = /^Content-Length: (\d+)$/.exec(header)?.[1];
      if (!length) throw new Error(`The server wrote something other than protocol: ${header}`);
      this.#needed = headerEnd + 4 + Number(length);
      if (data.length < this.#needed) break;
      this.#dispatch(JSON.parse(data.toString('utf8', headerEnd + 4, this.#needed)));
    }
    this.#chunks = [data];
    this.#buffered = data.length;
  }

  #dispatch(message) {
    const { id, method, params, result, error } = message;
    const waiting = !method && this.#pending.get(id);
    if (waiting) {
      this.#pending.delete(id);
      return error ? waiting.reject(Object.assign(new Error(error.message), error)) : waiting.resolve(result);
    }
    if (method && id !== undefined) {
      void Promise.resolve(this.handlers[method]?.(params)).then(
        (answer = null) => this.write(frame({ id, result: answer })),
        (failure) => this.write(frame({ id, error: { code: -32603, message: failure.message } })),
      );
    }
    this.received.push(message);
    for (const look of this.#watchers) look();
  }
}
