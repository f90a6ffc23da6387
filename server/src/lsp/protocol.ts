// The library's values come through this one file: at start-up, the bundle copies all of its several hundred exports
// once for each file that imports it.

export {
  CodeActionKind,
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
  ReadableStreamMessageReader,
  ResponseError,
  SemanticTokensRefreshRequest,
  ShowMessageNotification,
  SymbolKind,
  SymbolTag,
  TextDocumentSaveReason,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
