import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import manifest from '../../../package.json' with { type: 'json' };
import { commands } from './commands.js';
import { Configuration } from './configuration.js';
import { cursor } from './cursor.js';
import { diagnostics } from './diagnostics.js';
import { folding } from './folding.js';
import { formatting } from './formatting.js';
import { TextDocumentSyncKind } from './protocol.js';
import { semanticTokens } from './semantic-tokens.js';
import { symbols } from './symbols.js';
import { Workspace, type Feature } from './workspace.js';

const FEATURES: readonly Feature[] = [formatting, semanticTokens, cursor, folding, symbols, diagnostics, commands];

/** Serves one editor over `connection`. */
export function startServer(connection: Connection): void {
  connection.onInitialize((params) => {
    const workspace = new Workspace(connection, params);
    const configuration = new Configuration(workspace, params.initializationOptions);
    connection.onInitialized(() => {
      workspace.projectFiles.watch();
      return configuration.start();
    });

    const { client } = workspace;
    const capabilities: ServerCapabilities = {
      positionEncoding: workspace.encoding,
      textDocumentSync: {
        openClose: true,
        change: TextDocumentSyncKind.Incremental,
        save: { includeText: false },
        willSaveWaitUntil: Boolean(client.textDocument?.synchronization?.willSaveWaitUntil),
      },
    };
    if (client.workspace?.workspaceFolders) {
      capabilities.workspace = { workspaceFolders: { supported: true, changeNotifications: true } };
    }
    for (const feature of FEATURES) Object.assign(capabilities, feature(workspace));
    return { capabilities, serverInfo: { name: 'Plumbline', version: manifest.version } };
  });
  connection.listen();
}
