import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const DEMO = fileURLToPath(new URL('../client-examples/node/demo.mjs', import.meta.url));

function demo(args = [], env = {}) {
  return spawnSync(process.execPath, [DEMO, ...args], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '', ...env },
  });
}

test('the demo types, pastes and formats, and prints in colour', () => {
  const { status, stdout } = demo();
  const text = stripVTControlCharacters(stdout);
  expect(status).toBe(0);
  expect(text).toContain('    String greet(int times) {\n        if (times > 1) {\n');
  expect(text).toContain('    int   untouched=0;\n');
  expect(text).toContain('        for (Order order : orders) {\n');
  expect(text).toContain('    private static final int LIMIT = 0x10;\n');
  expect(stdout).toContain('\x1b[35mclass\x1b[0m');
});

test("it shows a user's file formatted, as text, and leaves the file alone", () => {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = 'class A{\r\nint a=1; // \x1b[2J\r\n}\r\n';
  writeFileSync(join(folder, 'A.java'), source);
  const { stdout } = demo(['A.java'], { INIT_CWD: folder, NO_COLOR: '1' });
  expect(stdout).toContain('class A {\n    int a = 1; // \uFFFD[2J\n}\n');
  expect(readFileSync(join(folder, 'A.java'), 'utf8')).toBe(source);
});

test('it names a file that is missing', () => {
  expect(demo(['Missing.java'])).toMatchObject({ status: 2, stderr: expect.stringContaining('Missing.java') });
});
