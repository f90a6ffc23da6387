// A server on vscode-languageserver that does nothing: what Node, the library and the pipe cost by themselves.
import { createConnection } from 'vscode-languageserver/node';

const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: { textDocumentSync: 2 } }));
connection.onDocumentFormatting(() => []);
connection.onDocumentRangeFormatting(() => []);
connection.onDocumentOnTypeFormatting(() => []);
connection.listen();
