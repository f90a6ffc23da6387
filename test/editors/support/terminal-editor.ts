import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, expect, vi } from 'vitest';
import type { Terminal } from './terminal.js';
import { CURSOR } from './workbench.mjs';

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const readFromRoot = (path: string) => readFileSync(fromRoot(path), 'utf8');

const POLLING = { timeout: 60_000, interval: 10 };

/**
 * An editor with a stock configuration, our example, and one more key. F12 writes the file `report`: a line with the
 * cursor's line and column, counted from 1, then any error that the editor has shown, and below that line the text.
 * Keys are served in order, so a report shows all that the keys before it have done.
 */
export abstract class TerminalEditor {
  private files = 0;

  constructor(protected readonly terminal: Terminal) {}

  /** Resolves once the editor reads keys. */
  abstract started(): Promise<void>;

  /** Opens a file that exists, waits until the server has it, and moves the cursor. */
  protected abstract edit(path: string, line: number, column: number): Promise<void>;

  /** Saves the text in a folder of its own, and opens it with the cursor at its marker, or else at its start. */
  async open(marked: string, name = 'A.java', others: Record<string, string> = {}): Promise<void> {
    const folder = `project${++this.files}`;
    const files = { ...others, [name]: marked.replace(CURSOR, '') };
    for (const [path, text] of Object.entries(files)) this.terminal.write(`${folder}/${path}`, text);
    const above = marked.slice(0, Math.max(0, marked.indexOf(CURSOR))).split('\n');
    await this.edit(this.terminal.path(`${folder}/${name}`), above.length, [...above.at(-1)].length + 1);
  }

  /** Types the keys, and returns the text with the cursor's marker. */
  async type(keys: string): Promise<string> {
    const path = this.terminal.path('report');
    rmSync(path, { force: true });
    this.terminal.press(`${keys}‹F12›`);
    await this.until('F12 has been served', () => existsSync(path));
    const [, line, column, errors, text] = /^(\d+) (\d+) ?(.*)\n([^]*)/.exec(readFileSync(path, 'utf8'));
    expect(errors).toBe('');
    const rows = text.split('\n').map((row) => [...row]);
    rows[+line - 1].splice(+column - 1, 0, CURSOR);
    return rows.map((row) => row.join('')).join('\n');
  }

  /** For work that the editor does between keys: looks until the text and cursor are as expected. */
  async shows(expected: string): Promise<void> {
    await vi.waitFor(async () => expect(await this.type('')).toBe(expected), POLLING);
  }

  /** Types keys that open a menu or a list, and waits until the screen matches. */
  async reveals(keys: string, pattern: RegExp): Promise<void> {
    this.terminal.press(keys);
    await this.until(`the screen matches ${pattern}`, () => pattern.test(this.terminal.screen()));
  }

  stop(): void {
    this.terminal.stop();
  }

  protected async until(state: string, holds: () => boolean): Promise<void> {
    await vi.waitUntil(holds, POLLING).catch((cause) => {
      throw new Error(`Waited in vain until ${state}. The screen:\n${this.terminal.screen()}`, { cause });
    });
  }
}

/** One process serves all tests of a suite. After a failure it may be in any state, so the next test gets a new one. */
export function sharedEditor<Editor extends TerminalEditor>(create: () => Editor) {
  let editor: Editor | undefined;
  const stop = () => {
    editor?.stop();
    editor = undefined;
  };
  afterEach(({ task }) => void (task.result?.state === 'fail' && stop()));
  afterAll(stop);
  return async (...file: Parameters<TerminalEditor['open']>): Promise<Editor> => {
    if (!editor) await (editor = create()).started();
    await editor.open(...file);
    return editor;
  };
}
