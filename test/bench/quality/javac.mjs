// Runs JavaFacts.java, which needs a JDK on PATH.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** javac's answer for each of `files` ({ name, text }), in order. `module` names the JDK module they belong to, if any. */
export function javaFacts(mode, files, module) {
  const root = mkdtempSync(join(tmpdir(), 'plumbline-javac-'));
  try {
    const paths = files.map(({ name, text }) => {
      const path = join(root, 'src', name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    });
    writeFileSync(join(root, 'list'), paths.join('\n'));
    const program = fileURLToPath(new URL('JavaFacts.java', import.meta.url));
    const options = module ? ['--patch-module', `${module}=${join(root, 'src')}`] : [];
    const output = execFileSync('java', [program, mode, join(root, 'list'), ...options], {
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    const answers = new Map(output.split('\n').map((line) => line.split('\t')));
    return paths.map((path) => answers.get(path));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
