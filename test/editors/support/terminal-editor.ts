import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SERVER } from '../../support/client.js';
import { tempFolder } from '../../support/temp-folder.js';

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/**
 * Runs an editor on a file, in an empty home with `plumbline` on the PATH. Its driver script reads `steps.json`, types
 * each entry, and writes what the buffer held after each to `seen.json`.
 */
export function runEditor([command, ...args]: string[], name: string, text: string, steps: string[]): string[] {
  const home = tempFolder({ [name]: text, 'steps.json': JSON.stringify(steps) });
  mkdirSync(home.path('bin'));
  symlinkSync(SERVER, home.path('bin/plumbline'));
  const env = { HOME: home.root, LANG: 'C.UTF-8', PATH: home.path('bin') + delimiter + process.env.PATH, FILE: name };
  const { status, stderr, error } = spawnSync(command, args, { cwd: home.root, env, input: '', timeout: 240_000 });
  if (status !== 0) throw new Error(`${command} failed. ${error?.message ?? ''}\n${String(stderr)}`);
  return JSON.parse(home.read('seen.json'));
}
