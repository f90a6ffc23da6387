// Asks each language's own compiler about files ({ name, text }). For Java, that needs a JDK on PATH.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groovyCompiler, ktfmt } from '../peers.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** javac's answer for each file, in order. `module` names the JDK module they belong to, if any. */
export function javaFacts(mode, files, module) {
  const options = (sources) => (module ? ['--patch-module', `${module}=${sources}`] : []);
  return ask(files, (list, sources) => ['java', here('JavaFacts.java'), mode, list, ...options(sources)]);
}

/** A hash of each file's syntax tree, or `invalid`. `ending` is `.java`, `.kt` or `.groovy`. */
export function treesOf(ending, files) {
  if (ending === '.java') return javaFacts('tree', files);
  const [command, program] =
    ending === '.kt' ? [ktfmt()?.with(1, '-cp'), 'KotlinTrees.java'] : [groovyCompiler(), 'GroovyTrees.java'];
  if (!command) throw new Error(`The parser for ${ending} files is missing.`);
  return ask(files, (list) => [...command, here(program), list]);
}

/** Saves the files, runs the command line that `commandFor` gives, and returns its answer for each. */
function ask(files, commandFor) {
  const root = mkdtempSync(join(tmpdir(), 'plumbline-compiler-'));
  try {
    const paths = files.map(({ name, text }) => {
      const path = join(root, 'src', name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    });
    writeFileSync(join(root, 'list'), paths.join('\n'));
    const [program, ...args] = commandFor(join(root, 'list'), join(root, 'src'));
    const output = execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
    const answers = new Map(output.split('\n').map((line) => line.split('\t')));
    return paths.map((path) => answers.get(path));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
