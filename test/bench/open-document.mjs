const compare = (a, b) => a.line - b.line || a.character - b.character;

/** An open document: the editor's copy of the text, kept in step with the server's. Line ends are LF or CRLF. */
export class OpenDocument {
  #version = 1;
  options = { tabSize: 4, insertSpaces: true };
  cursor = { line: 0, character: 0 };

  constructor(client, uri, text) {
    this.client = client;
    this.uri = uri;
    this.eol = text.includes('\r\n') ? '\r\n' : '\n';
    this.lines = text.split(/\r?\n/);
  }

  get text() {
    return this.lines.join(this.eol);
  }

  /** Applies LSP text edits. A cursor inside or at the end of an edit moves to the end of its new text. */
  apply(edits) {
    if (!edits?.length) return;
    const lastFirst = edits
      .map((edit, index) => ({ ...edit, index }))
      .sort((a, b) => compare(b.range.start, a.range.start) || b.index - a.index);
    lastFirst.forEach(({ range, newText }, i) => {
      if (i > 0 && compare(range.end, lastFirst[i - 1].range.start) > 0) throw new Error('the edits overlap');
      this.#replace(range, newText);
    });
    const sync = this.client.capabilities.textDocumentSync;
    const incremental = (sync?.change ?? sync) === 2;
    this.client.notify('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.#version },
      contentChanges: incremental
        ? lastFirst.map(({ range, newText }) => ({ range, text: newText }))
        : [{ text: this.text }],
    });
  }

  insert(text) {
    this.apply([{ range: { start: this.cursor, end: this.cursor }, newText: text }]);
  }

  /** Types `text` key by key. Enter copies the previous line's indentation, as a plain editor does. */
  async type(text) {
    const provider = this.client.capabilities.documentOnTypeFormattingProvider;
    const triggers = provider ? [provider.firstTriggerCharacter, ...(provider.moreTriggerCharacter ?? [])] : [];
    let run = '';
    for (const ch of text) {
      if (ch !== '\n' && !triggers.includes(ch)) {
        run += ch;
        continue;
      }
      if (run) this.insert(run);
      run = '';
      this.insert(ch === '\n' ? this.eol + /^[ \t]*/.exec(this.lines[this.cursor.line])[0] : ch);
      if (triggers.includes(ch)) {
        this.apply(await this.ask('onTypeFormatting', { position: this.cursor, ch, options: this.options }));
      }
    }
    if (run) this.insert(run);
  }

  async format(range) {
    this.apply(await this.ask(range ? 'rangeFormatting' : 'formatting', { range, options: this.options }));
  }

  ask(method, params) {
    return this.client.request(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  close() {
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  #replace({ start, end }, newText) {
    const tail = (this.lines[end.line] ?? '').slice(end.character);
    const pieces = ((this.lines[start.line] ?? '').slice(0, start.character) + newText).split(/\r?\n/);
    const newEnd = { line: start.line + pieces.length - 1, character: pieces.at(-1).length };
    pieces[pieces.length - 1] += tail;
    const removed = end.line - start.line + 1;
    if (pieces.length === 1 && removed === 1) this.lines[start.line] = pieces[0];
    else this.lines = [...this.lines.slice(0, start.line), ...pieces, ...this.lines.slice(start.line + removed)];

    const { line, character } = this.cursor;
    if (compare(this.cursor, start) < 0) return;
    if (compare(this.cursor, end) <= 0) this.cursor = newEnd;
    else if (line === end.line) {
      this.cursor = { line: newEnd.line, character: newEnd.character + character - end.character };
    } else this.cursor = { line: line + newEnd.line - end.line, character };
  }
}
