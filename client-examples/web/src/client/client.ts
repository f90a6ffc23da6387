import { Text, type ChangeSet } from '@codemirror/state';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createProtocolConnection,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  FileChangeType,
  InitializedNotification,
  InitializeRequest,
  LSPErrorCodes,
  PublishDiagnosticsNotification,
  ResponseError,
  ShowMessageNotification,
  type Diagnostic,
  type ProtocolConnection,
  type ServerCapabilities,
  type TextDocumentContentChangeEvent,
} from 'vscode-languageserver-protocol/browser';
import { rangeOf } from './positions.js';

/** A server that has not answered by then is replaced. A section name in `.editorconfig` can take for ever to match. */
const PATIENCE_MS = 10_000;

/** What an editor that nobody has configured might send. It counts only where the text shows no indent. */
export const OPTIONS = { tabSize: 4, insertSpaces: true };

export interface ClientEvents {
  /** About the current text. */
  diagnostics(found: Diagnostic[]): void;
  warning(message: string): void;
  failure(message: string): void;
}

/** The conversation with the server, about one document at a time. */
export class Client {
  capabilities: ServerCapabilities = {};
  private worker: Worker | undefined;
  private connection: ProtocolConnection | undefined;
  /** Whatever is sent waits for this, and so keeps its order. */
  private ready: Promise<ProtocolConnection>;
  private file: { uri: string; languageId: string } | undefined;
  private text = Text.empty;
  private version = 0;
  private settings = {};

  constructor(private readonly events: ClientEvents) {
    this.ready = this.start();
  }

  /** Resolves once `capabilities` are known. */
  async started(): Promise<void> {
    await this.ready;
  }

  open(fileName: string, languageId: string, text: Text): void {
    if (this.file) this.notify(DidCloseTextDocumentNotification.method, { textDocument: { uri: this.file.uri } });
    this.file = { uri: `file:///${fileName}`, languageId };
    this.text = text;
    this.announce();
  }

  change(changes: ChangeSet): void {
    const contentChanges: TextDocumentContentChangeEvent[] = [];
    // Last first, so that each range still means what it did in the old text.
    changes.iterChanges((from, to, _from, _to, inserted) => {
      contentChanges.unshift({ range: rangeOf(this.text, { from, to }), text: inserted.toString() });
    });
    this.text = changes.apply(this.text);
    const textDocument = { uri: this.file?.uri, version: ++this.version };
    this.notify(DidChangeTextDocumentNotification.method, { textDocument, contentChanges });
  }

  configure(plumbline: object): void {
    this.settings = plumbline;
    this.notify(DidChangeConfigurationNotification.method, { settings: { plumbline } });
  }

  setEditorconfig(text: string): void {
    this.notify('playground/editorconfig', { text });
    const changes = [{ uri: 'file:///.editorconfig', type: FileChangeType.Changed }];
    this.notify(DidChangeWatchedFilesNotification.method, { changes });
  }

  /** Asks about the document. There is no result if the request fails, or if the text has changed meanwhile. */
  async request<Result>(method: string, params: object = {}): Promise<Result | undefined> {
    const { version, file, ready } = this;
    const connection = await ready;
    const watchdog = setTimeout(() => ready === this.ready && this.restart(), PATIENCE_MS);
    try {
      const result = await connection.sendRequest<Result>(method, { textDocument: { uri: file?.uri }, ...params });
      return version === this.version ? result : undefined;
    } catch (error) {
      const isOvertaken = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
      if (!isOvertaken && ready === this.ready) this.events.failure((error as Error).message);
      return undefined;
    } finally {
      clearTimeout(watchdog);
    }
  }

  private async start(): Promise<ProtocolConnection> {
    const worker = (this.worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' }));
    worker.addEventListener('error', ({ message }) => {
      this.events.failure(`The server has failed: ${message || 'worker.js could not be loaded.'}`);
    });
    const connection = createProtocolConnection(new BrowserMessageReader(worker), new BrowserMessageWriter(worker));
    this.connection = connection;
    connection.onNotification(ShowMessageNotification.type, ({ message }) => this.events.warning(message));
    connection.onNotification(PublishDiagnosticsNotification.type, ({ version, diagnostics }) => {
      if (version === this.version) this.events.diagnostics(diagnostics);
    });
    connection.listen();
    const { capabilities } = await connection.sendRequest(InitializeRequest.type, {
      processId: null,
      rootUri: null,
      capabilities: { textDocument: { publishDiagnostics: { versionSupport: true } } },
    });
    this.capabilities = capabilities;
    await connection.sendNotification(InitializedNotification.type, {});
    return connection;
  }

  private restart(): void {
    this.worker?.terminate();
    this.connection?.dispose();
    this.ready = this.start();
    this.configure(this.settings);
    this.announce();
    this.events.failure(
      'The server took too long and was started again. It ignores .editorconfig until you edit that.',
    );
  }

  private announce(): void {
    const textDocument = { ...this.file, version: ++this.version, text: this.text.toString() };
    this.notify(DidOpenTextDocumentNotification.method, { textDocument });
  }

  private notify(method: string, params: object): void {
    void this.ready.then((connection) => connection.sendNotification(method, params));
  }
}
