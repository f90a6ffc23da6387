import { Terminal } from './terminal.js';
import { readFromRoot, TerminalEditor } from './terminal-editor.js';

/** In a new home, Emacs would spend minutes of every core on compiling its own Lisp. */
const NO_COMPILING = '(setq native-comp-jit-compilation nil native-comp-deferred-compilation nil)';

export class Emacs extends TerminalEditor {
  /** `init` is the user's own set-up. */
  constructor(program: string, init = '') {
    const files = {
      '.emacs.d/early-init.el': NO_COMPILING,
      '.emacs.d/init.el': `${init} (add-to-list 'load-path "~/.emacs.d/lisp") (require 'plumbline) (load "report")`,
      '.emacs.d/lisp/plumbline.el': readFromRoot('client-examples/emacs/plumbline.el'),
      '.emacs.d/lisp/report.el': readFromRoot('test/editors/support/report.el'),
    };
    super(new Terminal([program, '-nw'], files));
  }

  started(): Promise<void> {
    return this.reveals('', /Welcome to GNU Emacs/);
  }

  protected async edit(path: string, line: number, column: number): Promise<void> {
    await this.type(`‹C-x›‹C-f›${path}\n‹M-g›g${line}\n${'‹C-f›'.repeat(column - 1)}`);
  }
}
