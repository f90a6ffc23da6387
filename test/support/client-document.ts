import { TextDocument } from 'vscode-languageserver-textdocument';

/** An editor's copy of an open document, kept in step with the server's. Its positions count UTF-16 units. */
export class ClientDocument {
  client;
  uri;
  /** The `FormattingOptions` of its requests. */
  options = { tabSize: 4, insertSpaces: true };
  /** The cursor's offset. */
  cursor = 0;
  #model;

  constructor(client, uri, text, languageId) {
    this.client = client;
    this.uri = uri;
    this.#model = TextDocument.create(uri, languageId, 1, text);
    client.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  get text() {
    return this.#model.getText();
  }

  get version() {
    return this.#model.version;
  }

  /** The text with `‸` at the cursor. */
  get textWithCursor() {
    return `${this.text.slice(0, this.cursor)}‸${this.text.slice(this.cursor)}`;
  }

  positionAt(offset) {
    return this.#model.positionAt(offset);
  }

  rangeAt(start, end) {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** The range of the first occurrence of `part`. */
  rangeOf(part) {
    const start = this.text.indexOf(part);
    if (start < 0) throw new Error(`The document does not hold ${JSON.stringify(part)}.`);
    return this.rangeAt(start, start + part.length);
  }

  textIn(range) {
    return this.#model.getText(range);
  }

  /** Applies text edits. A cursor inside or at the end of one moves to the end of its new text. */
  apply(edits) {
    if (!edits?.length) return;
    const lastFirst = edits
      .map((edit) => ({
        ...edit,
        start: this.#model.offsetAt(edit.range.start),
        end: this.#model.offsetAt(edit.range.end),
      }))
      .sort((a, b) => a.start - b.start)
      .reverse();
    lastFirst.forEach(({ start, end, newText }, i) => {
      if (i > 0 && end > lastFirst[i - 1].start) throw new Error('The edits overlap.');
      if (this.cursor >= start) this.cursor = Math.max(this.cursor, end) + newText.length - (end - start);
    });
    const contentChanges = lastFirst.map(({ range, newText }) => ({ range, text: newText }));
    // The model's own incremental update miscounts lines when an edit joins or splits a CRLF.
    const text = TextDocument.applyEdits(this.#model, edits);
    this.#model = TextDocument.create(this.uri, this.#model.languageId, this.version + 1, text);
    this.client.notify('textDocument/didChange', {
      textDocument: { uri: this.uri, version: this.version },
      contentChanges,
    });
  }

  replace(start, end, newText) {
    this.apply([{ range: this.rangeAt(start, end), newText }]);
  }

  /** Inserts at the cursor, without telling the server of a keystroke. */
  insert(text) {
    this.replace(this.cursor, this.cursor, text);
  }

  /** Types key by key. Enter copies the line's indentation first, as a plain editor does. */
  async type(keys) {
    const { firstTriggerCharacter, moreTriggerCharacter } = this.client.capabilities.documentOnTypeFormattingProvider;
    for (const key of keys) {
      this.insert(key === '\n' ? this.#lineBreak() : key);
      if (key === firstTriggerCharacter || moreTriggerCharacter.includes(key)) await this.trigger(key);
    }
  }

  /** Reports a key that is already in the text, and applies and returns the server's edits. */
  async trigger(ch, position = this.positionAt(this.cursor)) {
    const edits = await this.ask('onTypeFormatting', { position, ch, options: this.options });
    this.apply(edits);
    return edits;
  }

  /** Formats the document or a range, and applies and returns the server's edits. */
  async format(range = undefined) {
    const edits = await this.ask(range ? 'rangeFormatting' : 'formatting', { range, options: this.options });
    this.apply(edits);
    return edits;
  }

  /** Sends the request `textDocument/<method>`. */
  ask(method, params = {}) {
    return this.client.request(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  /** Runs the command `plumbline.<name>`, whose edit the client applies. */
  execute(name, argument = {}) {
    return this.client.request('workspace/executeCommand', {
      command: `plumbline.${name}`,
      arguments: [{ uri: this.uri, range: this.rangeAt(this.cursor, this.cursor), options: this.options, ...argument }],
    });
  }

  /** Goes through the protocol's steps of saving. Nothing is written. */
  async save() {
    this.apply(await this.ask('willSaveWaitUntil', { reason: 1 }));
    this.client.notify('textDocument/didSave', { textDocument: { uri: this.uri } });
  }

  close() {
    this.client.documents.delete(this.uri);
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  #lineBreak() {
    const lineStart = this.#model.offsetAt({ line: this.positionAt(this.cursor).line, character: 0 });
    return (/\r\n?|\n/.exec(this.text)?.[0] ?? '\n') + /^[ \t]*/.exec(this.text.slice(lineStart))[0];
  }
}
