// A server on vscode-languageserver that answers with nothing: the least that Node, the library and the pipe cost.
import { createRequire } from 'node:module';

// `require` loads this library faster than `import` does.
const { createConnection } = createRequire(import.meta.url)('vscode-languageserver/node');
const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: { textDocumentSync: 2 } }));
connection.onRequest(() => []);
connection.listen();
