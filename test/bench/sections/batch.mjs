import { join } from 'node:path';
import { jdkSources } from '../corpus.mjs';
import { compareInPlace, tool } from '../in-place.mjs';
import { astyle, clangFormat, googleJavaFormat, prettierJava } from '../peers.mjs';
import { verdict } from '../report.mjs';

const RUNS = 3;
const SHARE_OF_ASTYLE = 0.6;

/** Formatting java.base in place. */
export default async function batch({ slow }) {
  if (!jdkSources()) return void verdict(undefined);
  const peers = [tool('astyle', RUNS, astyle(), '-q', '-n', '--mode=java', '--style=java', '-p', '-H')];
  if (slow) {
    peers.push(
      tool('clang-format', 1, clangFormat(), '-i'),
      tool('prettier-java', 1, prettierJava(), '--write'),
      tool('google-java-format', 1, googleJavaFormat(), '--replace'),
    );
  }
  const source = join(jdkSources(), 'java.base');
  await compareInPlace('Formatting java.base', source, { runs: RUNS, peers, limit: SHARE_OF_ASTYLE });
}
