// The server's entry for a web worker. All but the transport and the files is what runs on stdio.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { startServer } from '../../../server/src/lsp/server.js';
import { PaneFiles } from './pane-files.js';

const reader = new BrowserMessageReader(self);
const writer = new BrowserMessageWriter(self);
const files = new PaneFiles();

startServer({
  createConnection: (options) => createConnection(reader, writer, options),
  writer,
  nextTurn,
  files,
}).onNotification('playground/editorconfig', ({ text }: { text: string }) => files.setEditorconfig(text));

const turns = new MessageChannel();
const waiting: (() => void)[] = [];
turns.port1.onmessage = () => waiting.shift()?.();

/** Browsers hold back a nested `setTimeout` for 4 ms, but not a message. */
function nextTurn(): Promise<void> {
  turns.port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}
