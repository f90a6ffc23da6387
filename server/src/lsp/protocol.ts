// The library's values come through this one file: at start-up, the bundle copies all of its several hundred exports
// once for each file that imports it.

// Gives the library Node's timers.
import 'vscode-jsonrpc/node';

export {
  AbstractMessageReader,
  AbstractMessageWriter,
  CodeActionKind,
  createConnection,
  createProtocolConnection,
  DiagnosticSeverity,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  DocumentHighlightKind,
  ErrorCodes,
  LSPErrorCodes,
  MarkupKind,
  Message,
  MessageType,
  ResponseError,
  SemanticTokensRefreshRequest,
  ShowMessageNotification,
  SymbolKind,
  SymbolTag,
  TextDocumentSaveReason,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
