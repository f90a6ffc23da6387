import { join } from 'node:path';
import { env, window, workspace, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind, type Middleware } from 'vscode-languageclient/node';
import { readSection, SECTION, type ServerSettings } from './settings.js';

/** VS Code has its own outline, errors and colours for these languages, so Plumbline only edits them. */
const BUILT_IN = new Set(['html', 'json', 'jsonc']);

const isBuiltIn = (document: TextDocument | undefined): boolean => BUILT_IN.has(document?.languageId ?? '');

const WITHOUT_DUPLICATES: Middleware = {
  provideDocumentSymbols: (document, token, next) => (isBuiltIn(document) ? null : next(document, token)),
  provideDocumentSemanticTokens: (document, token, next) => (isBuiltIn(document) ? null : next(document, token)),
  provideDocumentRangeSemanticTokens: (document, range, token, next) =>
    isBuiltIn(document) ? null : next(document, range, token),
  handleDiagnostics(uri, diagnostics, next) {
    const document = workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
    next(uri, isBuiltIn(document) ? [] : diagnostics);
  },
};

/** A client for the server in `serverFolder`, which runs on VS Code's own Node. */
export function createClient(serverFolder: string, { languages, plugins }: ServerSettings): LanguageClient {
  const client: LanguageClient = new LanguageClient(
    SECTION,
    'Plumbline',
    {
      module: join(serverFolder, 'plumbline.js'),
      args: plugins.map((path) => `--plugin=${path}`),
      transport: TransportKind.stdio,
    },
    {
      documentSelector: languages.map((language) => ({ language })),
      // VS Code's grammars tell more kinds of keyword apart than the protocol can. The user's setting outranks this.
      initializationOptions: { [SECTION]: { semanticTokens: 'names' } },
      middleware: {
        ...WITHOUT_DUPLICATES,
        workspace: {
          configuration: ({ items }) => items.map(() => readSection(languages)),
          // Without values in the notice, the server asks for them, and so gets those of each language too.
          didChangeConfiguration: () => client.sendNotification('workspace/didChangeConfiguration', { settings: null }),
        },
        executeCommand: async (command, args, next): Promise<unknown> => {
          const argument: unknown = args[0] ?? (await argumentAtCursor(client, command));
          return argument && next(command, [argument]);
        },
      },
    },
  );
  return client;
}

/** A key or the Command Palette gives a command no argument. */
async function argumentAtCursor(client: LanguageClient, command: string): Promise<object | undefined> {
  const text = command === `${SECTION}.insertAsLiteral` ? await env.clipboard.readText() : undefined;
  const editor = window.activeTextEditor;
  if (!editor) return undefined;
  return {
    uri: client.code2ProtocolConverter.asUri(editor.document.uri),
    range: client.code2ProtocolConverter.asRange(editor.selection),
    options: { tabSize: editor.options.tabSize, insertSpaces: editor.options.insertSpaces },
    text,
  };
}
