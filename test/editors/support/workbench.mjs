// What a user does and sees in VS Code: keys go in, and the screen is read back.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const CURSOR = '‸';

const LIMIT_MS = 60_000;
const POLL_MS = 50;
const EDITOR = '.editor-group-container.active .editor-instance .monaco-editor';

/** Runs `check` until it no longer throws, and throws its last error once the limit has passed. */
export async function eventually(check) {
  for (const deadline = Date.now() + LIMIT_MS; ; await sleep(POLL_MS)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Workbench {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    page.setDefaultTimeout(LIMIT_MS);
  }

  /** Saves a file in the workspace and opens it, with the cursor at its marker. It must fit on the screen. */
  async open(name, marked) {
    const path = join(this.folder, name);
    writeFileSync(path, marked.replace(CURSOR, ''));
    await this.#pick('Control+P', path, name);
    await this.isEditing(name);
    const before = marked.slice(0, marked.indexOf(CURSOR)).split('\n');
    await this.goTo(before.length, before.at(-1).length + 1);
    await this.shows(marked);
  }

  /** Waits until the editor of that file has the focus. */
  isEditing(name) {
    return this.page.locator(`${EDITOR}.focused[data-uri$="/${name}"]`).waitFor();
  }

  async isDirty() {
    return (await this.page.locator('.editor-group-container.active .tab.active.dirty').count()) > 0;
  }

  async save() {
    await eventually(async () => assert.ok(await this.isDirty(), 'There is nothing to save.'));
    await this.press('Control+S');
    await eventually(async () => assert.ok(!(await this.isDirty()), 'The file was not saved.'));
  }

  goTo(line, column) {
    return this.#pick('Control+G', `:${line}:${column}`, `line ${line}`);
  }

  /** Runs a command from the Command Palette. */
  run(title) {
    return this.#pick('F1', `>${title}`, title);
  }

  /** Types key by key. A line end is the Enter key. */
  type(keys) {
    return this.page.keyboard.type(keys);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  copy(text) {
    return this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  }

  async paste(text) {
    await this.copy(text);
    await this.press('Control+V');
  }

  /** The lines on the screen. */
  text() {
    return this.page.locator(`${EDITOR} .view-lines > .view-line`).evaluateAll((lines) =>
      lines
        .sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top))
        .map((line) => line.textContent.replaceAll('\u200c', '').replace(/[\u00a0\u00b7]/g, ' '))
        .join('\n'),
    );
  }

  /** The lines on the screen, with the marker where the status bar says that the cursor is. */
  async markedText() {
    const status = await this.page.locator('[id="status.editor.selection"]').innerText();
    const [line, column] = status.match(/\d+/g).map((number) => number - 1);
    const mark = (text, i) => (i === line ? text.slice(0, column) + CURSOR + text.slice(column) : text);
    return (await this.text()).split('\n').map(mark).join('\n');
  }

  /** Waits until the editor shows this text, and the cursor at its marker if it has one. */
  shows(expected) {
    const read = () => (expected.includes(CURSOR) ? this.markedText() : this.text());
    return eventually(async () => assert.equal(await read(), expected));
  }

  /** The colour in which the last occurrence of `word` is painted. */
  colourOf(word) {
    const piece = this.page.locator(`${EDITOR} .view-line > span > span`, { hasText: word }).last();
    return piece.evaluate((span) => span.ownerDocument.defaultView.getComputedStyle(span).color);
  }

  /** VS Code closes its quick input when something else takes the focus, so all of it is tried again. */
  async #pick(key, input, label) {
    const widget = this.page.locator('.quick-input-widget');
    const attempt = { timeout: LIMIT_MS / 6 };
    await eventually(async () => {
      if (await widget.isVisible()) await this.press('Escape');
      await this.press(key);
      await widget.locator('.quick-input-box input').fill(input, attempt);
      await widget.locator('.monaco-list-row', { hasText: label }).first().click(attempt);
    });
    await widget.waitFor({ state: 'hidden' });
  }
}
