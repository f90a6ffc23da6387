import { cpSync, readdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { MESSY, project, TIDY } from './cli/command.js';
import { SERVER } from './support/client.js';

/** Says what became of the bytecode of each script. */
const WATCHER = `
  import vm from 'node:vm';
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      console.error(!options.cachedData ? 'none' : this.cachedDataRejected ? 'refused' : 'used');
    }
  };`;

/** A copy of the build, which a test may damage. */
function copyOfBuild() {
  const { path, spawn, write } = project({ 'A.java': MESSY, 'watcher.mjs': WATCHER });
  cpSync(dirname(SERVER), path('tool'), { recursive: true });
  const bytecodeFiles = readdirSync(path('tool/precompiled'))
    .filter((name) => name.endsWith('.bin'))
    .map((name) => `tool/precompiled/${name}`);
  const fatesOfBytecode = (...nodeArgs) => {
    const args = [...nodeArgs, '--import', './watcher.mjs', 'tool/plumbline.js', 'format', 'A.java'];
    const { status, stdout, stderr } = spawn(process.execPath, args);
    expect([status, stdout]).toEqual([0, TIDY]);
    return [...new Set(stderr.trim().split('\n'))];
  };
  return { path, write, bytecodeFiles, fatesOfBytecode };
}

test('the Node that made the bytecode uses all of it', () => {
  expect(copyOfBuild().fatesOfBytecode()).toEqual(['used']);
});

test('another Node is not shown it', () => {
  const { write, fatesOfBytecode } = copyOfBuild();
  write('other.mjs', `Object.defineProperty(process, 'arch', { value: 'other' });`);
  expect(fatesOfBytecode('--import', './other.mjs')).toEqual(['none']);
});

test('the command works under flags that rule the bytecode out', () => {
  expect(copyOfBuild().fatesOfBytecode('--max-old-space-size=512')).toEqual(['refused']);
});

test('the command works without bytecode', () => {
  const { path, bytecodeFiles, fatesOfBytecode } = copyOfBuild();
  for (const name of bytecodeFiles) rmSync(path(name));
  expect(fatesOfBytecode()).toEqual(['none']);
});

test('the command works with a file that is no bytecode', () => {
  const { write, bytecodeFiles, fatesOfBytecode } = copyOfBuild();
  for (const name of bytecodeFiles) write(name, 'x'.repeat(100));
  expect(fatesOfBytecode()).toEqual(['refused']);
});
