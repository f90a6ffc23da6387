// The least that an editor does to use Plumbline: start it, keep a buffer in step, and apply what it answers.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const SERVER = fileURLToPath(new URL('../../dist/plumbline.js', import.meta.url));

/** Starts the server. `tokenTypes` are the semantic token types that the caller can show. */
export async function startEditor(tokenTypes) {
  const server = spawn(process.execPath, [SERVER, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onNotification('window/showMessage', ({ message }) => console.error(message));
  connection.onClose(() => connection.dispose());
  connection.listen();

  const semanticTokens = { requests: { full: true }, tokenTypes, tokenModifiers: [], formats: ['relative'] };
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: { textDocument: { semanticTokens } },
  });
  await connection.sendNotification('initialized', {});

  return {
    /** Without `options`, the server follows the text's own indentation. */
    async open(uri, languageId, text, options = {}) {
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId, version: 1, text },
      });
      return new EditorBuffer(connection, capabilities, TextDocument.create(uri, languageId, 1, text), options);
    },
    async quit() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
    },
  };
}

class EditorBuffer {
  /** The cursor's offset. */
  cursor = 0;

  constructor(connection, capabilities, document, options) {
    this.options = options;
    this.connection = connection;
    this.capabilities = capabilities;
    this.document = document;
  }

  get text() {
    return this.document.getText();
  }

  /** Types key by key, and asks the server after each key that it has named as a trigger. */
  async type(keys) {
    const { firstTriggerCharacter, moreTriggerCharacter } = this.capabilities.documentOnTypeFormattingProvider;
    for (const ch of keys) {
      const { end: position } = await this.paste(ch);
      if (ch === firstTriggerCharacter || moreTriggerCharacter.includes(ch)) {
        await this.#apply(await this.#ask('onTypeFormatting', { position, ch, options: this.options }));
      }
    }
  }

  /** Inserts at the cursor, and returns the range of the new text. */
  async paste(newText) {
    const start = this.document.positionAt(this.cursor);
    await this.#apply([{ range: { start, end: start }, newText }]);
    return { start, end: this.document.positionAt(this.cursor) };
  }

  /** Formats a range, or without one the whole buffer. */
  async format(range) {
    await this.#apply(await this.#ask(range ? 'rangeFormatting' : 'formatting', { range, options: this.options }));
  }

  /** The semantic tokens, as `{ start, end, type }` with offsets. */
  async tokens() {
    const { data } = await this.#ask('semanticTokens/full');
    const { tokenTypes } = this.capabilities.semanticTokensProvider.legend;
    const tokens = [];
    for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
      line += data[i];
      character = data[i + 1] + (data[i] === 0 ? character : 0);
      const start = this.document.offsetAt({ line, character });
      tokens.push({ start, end: start + data[i + 2], type: tokenTypes[data[i + 3]] });
    }
    return tokens;
  }

  #ask(method, params) {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.document.uri },
      ...params,
    });
  }

  /** The server's edits are sorted. Applied last first, each leaves the positions of the others valid. */
  async #apply(edits) {
    if (edits.length === 0) return;
    const { document } = this;
    const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText })).reverse();
    for (const { range, text } of contentChanges) {
      const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
      if (this.cursor >= start) this.cursor = Math.max(this.cursor, end) - (end - start) + text.length;
    }
    const { uri, languageId } = document;
    const version = document.version + 1;
    this.document = TextDocument.create(uri, languageId, version, TextDocument.applyEdits(document, edits));
    await this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges,
    });
  }
}
