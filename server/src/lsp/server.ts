import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import manifest from '../../../package.json' with { type: 'json' };
import { commands } from './features/commands.js';
import { Configuration } from './features/configuration.js';
import { cursor } from './features/cursor.js';
import { diagnostics } from './features/diagnostics.js';
import { explain } from './features/explain.js';
import { folding } from './features/folding.js';
import { formatting } from './features/formatting.js';
import { indentation } from './features/indentation.js';
import { neighbours } from './features/neighbours.js';
import { readAhead } from './features/read-ahead.js';
import { connect } from './connection.js';
import type { Host } from './host.js';
import { Scheduler } from './scheduler.js';
import { TextDocumentSyncKind } from './protocol.js';
import { semanticTokens } from './features/semantic-tokens.js';
import { symbols } from './features/symbols.js';
import { Workspace, type Feature } from './workspace.js';

const FEATURES: readonly Feature[] = [
  formatting,
  indentation,
  explain,
  semanticTokens,
  cursor,
  folding,
  symbols,
  diagnostics,
  commands,
  neighbours,
  readAhead,
];

/** Serves one editor. */
export function startServer(host: Host): Connection {
  const scheduler = new Scheduler(host);
  const connection = connect(host, scheduler);
  connection.onInitialize((params) => {
    const workspace = new Workspace(connection, host, scheduler, params);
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
  return connection;
}
