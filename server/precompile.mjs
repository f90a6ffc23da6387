// Makes the form of the bundle's chunks that src/precompiled.ts loads: scripts, and bytecode for this very Node.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { transformSync } from 'esbuild';

/** What loads before `limitInlining` changes V8's flags. After that, V8 would refuse bytecode. */
const LOADED_AT_START = /\/(command|serve|run|format-command)\.ts$/;

export const NODE_BUILD = JSON.stringify([process.arch, process.versions]);

/** Fills `folder` from the bundle that esbuild's `metafile` describes. */
export function precompile({ outputs }, folder) {
  const paths = Object.keys(outputs).filter((path) => path.includes('/chunks/') && !path.endsWith('-worker.js'));
  const atStart = new Set(paths.filter((path) => LOADED_AT_START.test(outputs[path].entryPoint ?? '')));
  for (const importer of atStart) {
    for (const { path, kind } of outputs[importer].imports) {
      if (kind === 'import-statement' && path in outputs) atStart.add(path);
    }
  }
  mkdirSync(folder);
  for (const path of paths) {
    const script = scriptOf(readFileSync(path, 'utf8'));
    writeFileSync(`${folder}/${basename(path)}`, script);
    if (atStart.has(path)) writeFileSync(`${folder}/${basename(path)}.bin`, bytecodeOf(script));
  }
}

function scriptOf(module) {
  const { code } = transformSync(module, {
    format: 'cjs',
    target: 'node20',
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'chunkUrl' },
  });
  return `(function(module,require,chunkUrl){"use strict";${code}})`;
}

function bytecodeOf(source) {
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  // V8 takes bytecode only under the flags that it was saved with.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}
