import { TextDocumentSyncKind, type Connection, type ServerCapabilities } from 'vscode-languageserver';
import manifest from '../../../package.json' with { type: 'json' };
import { formatting } from './formatting.js';
import { Workspace, type Feature } from './workspace.js';

const FEATURES: readonly Feature[] = [formatting];

/** Serves one editor over `connection`. */
export function startServer(connection: Connection): void {
  connection.onInitialize((params) => {
    const workspace = new Workspace(connection, params);
    const capabilities: ServerCapabilities = {
      positionEncoding: workspace.encoding,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    };
    for (const feature of FEATURES) Object.assign(capabilities, feature(workspace));
    return { capabilities, serverInfo: { name: 'Plumbline', version: manifest.version } };
  });
  connection.listen();
}
