// The values of the protocol's library that the server uses. They are the same in Node and in a browser.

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
