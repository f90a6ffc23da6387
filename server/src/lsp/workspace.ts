import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { LimitError } from '../text/limits.js';
import { Listeners } from '../text/listeners.js';
import { OpenDocument } from './open-document.js';
import { readString } from './params.js';
import { choosePositionEncoding, type PositionEncoding } from './positions.js';

/** Registers its handlers and returns what it offers to this client. */
export type Feature = (workspace: Workspace) => ServerCapabilities;

/** What the features share: the connection, the client's abilities and the open documents. */
export class Workspace {
  readonly client: ClientCapabilities;
  readonly encoding: PositionEncoding;
  readonly opened = new Listeners<OpenDocument>();
  readonly changed = new Listeners<OpenDocument>();
  readonly closed = new Listeners<OpenDocument>();
  readonly documents = new Map<string, OpenDocument>();

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.client = params.capabilities;
    this.encoding = choosePositionEncoding(this.client.general?.positionEncodings);
    connection.onDidOpenTextDocument(({ textDocument }) => {
      const uri = readString(textDocument?.uri, 'textDocument.uri');
      this.close(uri);
      const text = readString(textDocument.text, 'textDocument.text');
      const languageId = typeof textDocument.languageId === 'string' ? textDocument.languageId : '';
      const open = new OpenDocument({ uri, languageId, text, version: textDocument.version }, this.encoding);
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
  ): void {
    this.connection.onRequest(method, (params: Params) => {
      try {
        return handler(this.documentFor(params?.textDocument?.uri), params);
      } catch (error) {
        throw this.failure(method, error);
      }
    });
  }

  /** The open document whose text is the editor's. Throws if there is none. */
  documentFor(uri: unknown): OpenDocument {
    const open = this.find(uri);
    if (open.inSync) return open;
    const message = `A change to ${open.document.uri} could not be read. Close the file and open it again.`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }

  /** The answer to a request that threw. A fault of the server's own is logged. */
  failure(task: string, error: unknown): ResponseError {
    if (error instanceof ResponseError) return error as ResponseError;
    if (error instanceof LimitError) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    this.connection.console.error(`${task} failed: ${stack ?? message}`);
    return new ResponseError(ErrorCodes.InternalError, message);
  }

  private find(uri: unknown): OpenDocument {
    const open = this.documents.get(readString(uri, 'textDocument.uri'));
    if (!open) throw new ResponseError(LSPErrorCodes.RequestFailed, `The document ${uri as string} is not open.`);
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
