import { Terminal } from './terminal.js';
import { readFromRoot, TerminalEditor } from './terminal-editor.js';

export class Neovim extends TerminalEditor {
  /** `init` is the user's own `init.vim`. */
  constructor(program: string, init = '') {
    const files = {
      '.config/nvim/init.vim': init,
      '.config/nvim/plugin/plumbline.lua': readFromRoot('client-examples/neovim/plumbline.lua'),
      '.config/nvim/plugin/report.lua': readFromRoot('test/editors/support/report.lua'),
    };
    super(new Terminal([program, '-n', '-i', 'NONE'], files));
  }

  started(): Promise<void> {
    return this.reveals('', /\[No Name\]/);
  }

  protected async edit(path: string, line: number, column: number): Promise<void> {
    await this.type(`‹Esc›:silent edit! ${path}\n:call setcursorcharpos(${line}, ${column})\n`);
  }
}
