import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { SERVER } from '../../support/client.js';

/** What a terminal sends for each key. Escape has its long form, since the short one and a letter would mean Alt. */
const NAMED_KEYS = { Enter: '\r', Tab: '\t', Esc: '\x1b[27u', Backspace: '\x7f', F12: '\x1b[24~' };

/** The bytes for keys such as `A‹Enter›‹C-c›‹M-x›`. A line break is Enter too. */
function bytesOf(keys: string): Buffer {
  const typed = keys.replaceAll('\n', '\r').replace(/‹(?:([CM])-)?(.+?)›/g, (_, modifier, key) => {
    if (modifier) return modifier === 'M' ? `\x1b${key}` : String.fromCharCode(key.charCodeAt(0) & 0x1f);
    if (!(key in NAMED_KEYS)) throw new Error(`There is no key named ${key}.`);
    return NAMED_KEYS[key];
  });
  return Buffer.from(typed);
}

/** One program in a terminal of a private tmux, with an empty home and `plumbline` on the PATH. */
export class Terminal {
  readonly home = realpathSync(mkdtempSync(join(tmpdir(), 'plumbline-')));

  /** `files` go into the home first. */
  constructor(command: string[], files: Record<string, string>, variables = {}) {
    const all = { ...files, '.tmux.conf': 'set -s escape-time 0\nset -g status off\nset -g remain-on-exit on\n' };
    for (const [name, text] of Object.entries(all)) this.write(name, text);
    mkdirSync(this.path('bin'));
    symlinkSync(SERVER, this.path('bin/plumbline'));
    const env = { HOME: this.home, LANG: 'C.UTF-8', PATH: this.path('bin') + delimiter + process.env.PATH };
    const session = ['-f', this.path('.tmux.conf'), 'new-session', '-d', '-x', '160', '-y', '60', 'env', ...command];
    this.tmux(session, { ...env, ...variables });
    // This client ends with our process, however that ends, and takes tmux and the editor with it.
    const client = ['-S', this.path('tmux'), '-C', 'attach', ';', 'set', '-s', 'exit-unattached', 'on'];
    spawn('tmux', client, { stdio: ['pipe', 'ignore', 'ignore'] });
  }

  path(name: string): string {
    return join(this.home, name);
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  /** The keys arrive in one burst, which is faster than anyone types. */
  press(keys: string): void {
    this.tmux(['send-keys', '-H', ...Array.from(bytesOf(keys), (byte) => byte.toString(16))]);
  }

  screen(): string {
    return this.tmux(['capture-pane', '-p']).trimEnd();
  }

  stop(): void {
    this.tmux(['kill-server']);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  private tmux(args: string[], env = { PATH: process.env.PATH }): string {
    return execFileSync('tmux', ['-u', '-S', this.path('tmux'), ...args], { cwd: this.home, env, encoding: 'utf8' });
  }
}
