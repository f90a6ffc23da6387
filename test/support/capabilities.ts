import { SemanticTokenModifiers, SemanticTokenTypes, SymbolKind } from 'vscode-languageserver';

/** A client that can do all that the server can use. */
export const FULL_CAPABILITIES = {
  general: { positionEncodings: ['utf-16'] },
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    configuration: true,
    workspaceFolders: true,
    didChangeConfiguration: { dynamicRegistration: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    executeCommand: {},
    semanticTokens: { refreshSupport: true },
  },
  textDocument: {
    synchronization: { didSave: true, willSaveWaitUntil: true },
    formatting: {},
    rangeFormatting: { rangesSupport: true },
    onTypeFormatting: {},
    semanticTokens: {
      requests: { range: true, full: { delta: true } },
      tokenTypes: Object.values(SemanticTokenTypes),
      tokenModifiers: Object.values(SemanticTokenModifiers),
      formats: ['relative'],
    },
    documentHighlight: {},
    foldingRange: { foldingRange: { collapsedText: true } },
    documentSymbol: {
      hierarchicalDocumentSymbolSupport: true,
      symbolKind: { valueSet: Object.values(SymbolKind) },
      tagSupport: { valueSet: [1] },
    },
    selectionRange: {},
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: { versionSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['refactor', 'source'] } } },
  },
};
