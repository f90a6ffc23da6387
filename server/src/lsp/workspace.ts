import type {
  CancellationToken,
  ClientCapabilities,
  Connection,
  InitializeParams,
  ServerCapabilities,
  TextDocumentIdentifier,
} from 'vscode-languageserver';
import { chooseKit, loadKit } from '../kits/registry.js';
import { LimitError } from '../util/limits.js';
import { Listeners } from '../util/listeners.js';
import { complete, type Steps } from '../util/steps.js';
import { fileNameOf } from '../util/uris.js';
import { OpenDocument } from './documents/open-document.js';
import { cancelled } from './connection.js';
import { parseJsonParts, toJsonInSteps } from './json-steps.js';
import type { Host } from './host.js';
import type { Scheduler, Urgency } from './scheduler.js';
import { readString } from './params.js';
import { choosePositionEncoding, type PositionEncoding } from './documents/positions.js';
import { ProjectFiles } from './documents/project-files.js';
import { ErrorCodes, LSPErrorCodes, MessageType, ResponseError, ShowMessageNotification } from './protocol.js';

/** A request on a document of up to this many characters is short enough to run without a pause. */
const SMALL_DOCUMENT = 16_384;

interface TaskOptions {
  /** A key does not wait for the disk if the settings were read a moment ago. */
  readonly isKey?: boolean;
}

/** Registers its handlers and returns what it offers to this client. */
export type Feature = (workspace: Workspace) => ServerCapabilities;

/** What the features share: the connection, the client's abilities and the open documents. */
export class Workspace {
  readonly client: ClientCapabilities;
  readonly encoding: PositionEncoding;
  readonly projectFiles: ProjectFiles;
  readonly documents = new Map<string, OpenDocument>();
  readonly opened = new Listeners<OpenDocument>();
  readonly changed = new Listeners<OpenDocument>();
  /** Fires when a request shows which part of a document is on the screen. */
  readonly viewed = new Listeners<{ open: OpenDocument; offset: number }>();
  readonly closed = new Listeners<OpenDocument>();

  constructor(
    readonly connection: Connection,
    readonly host: Host,
    readonly scheduler: Scheduler,
    params: InitializeParams,
  ) {
    this.client = params.capabilities;
    this.encoding = choosePositionEncoding(this.client.general?.positionEncodings);
    this.projectFiles = new ProjectFiles(connection, params, host.files, (message) => this.warn(message));
    connection.onDidOpenTextDocument(async ({ textDocument }) => {
      const uri = readString(textDocument?.uri, 'textDocument.uri');
      this.close(uri);
      const text = readString(textDocument.text, 'textDocument.text');
      const languageId = typeof textDocument.languageId === 'string' ? textDocument.languageId : '';
      const item = { uri, languageId, text, version: textDocument.version };
      // Later messages wait for this one.
      const kit = await loadKit(chooseKit(languageId, fileNameOf(uri)));
      const open = new OpenDocument(item, kit, this.encoding, host.files?.pathOf(uri));
      this.documents.set(uri, open);
      this.opened.fire(open);
    });
    connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
      const open = this.find(textDocument?.uri);
      open.update(contentChanges, textDocument.version);
      this.changed.fire(open);
    });
    connection.onDidCloseTextDocument(({ textDocument }) => this.close(textDocument?.uri));
  }

  /** Serves a request about one open document. Whatever goes wrong costs only that request. */
  onRequest<Params extends { textDocument: TextDocumentIdentifier }>(
    method: string,
    handler: (open: OpenDocument, params: Params) => object | null,
    options?: TaskOptions,
  ): void {
    this.connection.onRequest(method, (params: Params) =>
      this.withDocument(method, params?.textDocument?.uri, (open) => handler(open, params), options),
    );
  }

  /** Serves a request that may read all of a document. In a large one it gives way to later messages. */
  onLongRequest<Params extends { textDocument: TextDocumentIdentifier }>(
    method: string,
    handler: (open: OpenDocument, params: Params) => Steps<object | null>,
  ): void {
    const { host, scheduler } = this;
    function* answer(open: OpenDocument, params: Params): Steps<object | null> {
      const result = yield* handler(open, params);
      return result && (host.resultFromJson ?? parseJsonParts)(yield* toJsonInSteps(result));
    }
    this.connection.onRequest(method, (params: Params, token: CancellationToken) =>
      this.withDocument(method, params?.textDocument?.uri, (open) => {
        if (open.document.length <= SMALL_DOCUMENT) return complete(answer(open, params));
        scheduler.stepAside();
        return this.inSlices(open, answer(open, params), 'asked', token);
      }),
    );
  }

  /** Runs `steps` between messages. They end with the protocol's error once the text changes or `token` is cancelled. */
  inSlices<Result>(
    open: OpenDocument,
    steps: Steps<Result>,
    urgency: Urgency,
    token?: CancellationToken,
  ): Promise<Result> {
    const checkUnchanged = this.watch(open);
    const check = (): void => {
      if (token?.isCancellationRequested) throw cancelled();
      checkUnchanged();
    };
    return this.scheduler.run(steps, check, urgency);
  }

  /** Runs a task on the text that the document has now, with current settings. Throws only `ResponseError`s. */
  async withDocument<Result>(
    task: string,
    uri: unknown,
    work: (open: OpenDocument) => Result | Promise<Result>,
    { isKey }: TaskOptions = {},
  ): Promise<Result> {
    try {
      const open = this.find(uri);
      const checkUnchanged = this.watch(open);
      if (!isKey || !this.projectFiles.isRecent(open)) await this.projectFiles.applyTo(open);
      checkUnchanged();
      if (open.inSync) return await work(open);
      throw requestFailed(`A change to ${open.uri} could not be read. Close the file and open it again.`);
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      if (error instanceof LimitError) throw requestFailed(error.message);
      const { message, stack } = error instanceof Error ? error : new Error(String(error));
      this.connection.console.error(`${task} failed: ${stack ?? message}`);
      throw new ResponseError(ErrorCodes.InternalError, message);
    }
  }

  /** Shows the user a warning that needs no answer. */
  warn(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }

  /** A check that throws once the document has changed or been closed. */
  private watch(open: OpenDocument): () => void {
    const { lastChange, inSync } = open;
    return () => {
      if (open.lastChange === lastChange && open.inSync === inSync && this.documents.get(open.uri) === open) return;
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed since the request.');
    };
  }

  private find(uri: unknown): OpenDocument {
    const open = this.documents.get(readString(uri, 'textDocument.uri'));
    if (!open) throw requestFailed(`The document ${uri as string} is not open.`);
    return open;
  }

  private close(uri: string): void {
    const open = this.documents.get(uri);
    if (!open) return;
    this.documents.delete(uri);
    open.close();
    this.closed.fire(open);
  }
}

/** The error for a well-formed request that cannot be served. */
export function requestFailed(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}
