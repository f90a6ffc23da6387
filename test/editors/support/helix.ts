import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Terminal } from './terminal.js';
import { readFromRoot, TerminalEditor } from './terminal-editor.js';

/**
 * F12 writes the report that `TerminalEditor` describes. Helix can pass on only what is selected. If all was selected
 * before, as in an empty file, the jump back leads to another file.
 */
const REPORT_KEY = `[keys.normal]
F12 = [
  ":pipe-to echo %{cursor_line} %{cursor_column} > report.new",
  "save_selection",
  "select_all",
  ":pipe-to cat >> report.new && mv report.new report",
  "jump_backward",
]`;

export class Helix extends TerminalEditor {
  /** `config` is the user's own `config.toml`. */
  constructor(program: string, config = '') {
    const files = {
      '.config/helix/config.toml': `${config}\n${REPORT_KEY}`,
      '.config/helix/languages.toml': readFromRoot('client-examples/helix/languages.toml'),
    };
    super(new Terminal([program, '-v'], files, { HELIX_RUNTIME: join(program, '../runtime') }));
  }

  started(): Promise<void> {
    return this.reveals('', /\[scratch\]/);
  }

  protected async edit(path: string, line: number, column: number): Promise<void> {
    await this.type(`:open ${path}\n${line}gg${'l'.repeat(column - 1)}`);
    const log = this.terminal.path('.cache/helix/helix.log');
    const isOpened = (entry: string) => entry.includes('textDocument/didOpen') && entry.includes(path);
    const isServed = () => existsSync(log) && readFileSync(log, 'utf8').split('\n').some(isOpened);
    await this.until('the server has the file', isServed);
  }
}
