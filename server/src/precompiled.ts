import type * as fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as vm from 'node:vm';

/** `nodeBuild` of the Node that made the bytecode. The build fills it in. */
declare const BYTECODE_NODE_BUILD: string;

interface Chunk {
  exports: object;
}

type Loader = (specifier: string) => unknown;
type ChunkBody = (chunk: Chunk, require: Loader, chunkUrl: string, importChunk: Loader) => void;

// An `import` of one of Node's modules evaluates all of its lazy exports, which takes milliseconds.
const requireBuiltin = createRequire(import.meta.url);
const { existsSync, readFileSync } = requireBuiltin('node:fs') as typeof fs;
const { Script } = requireBuiltin('node:vm') as typeof vm;

// V8 checks bytecode only loosely, so it is never shown another Node's.
const nodeBuild = JSON.stringify([process.arch, process.versions]);
const chunks = new Map<string, Chunk>();

/**
 * The exports of a chunk of the bundle, from the script and the bytecode that `server/precompile` makes of it.
 * That spares the start Node's module loader and V8's compiler. Such a script cannot import a user's module.
 */
export function loadPrecompiled(specifier: string): unknown {
  if (!specifier.startsWith('./')) return requireBuiltin(specifier);
  let chunk = chunks.get(specifier);
  if (!chunk) {
    chunks.set(specifier, (chunk = { exports: {} }));
    const body = compile(new URL(`precompiled/${specifier}`, import.meta.url));
    body(chunk, loadPrecompiled, urlOfChunk(specifier), (name) => import(urlOfChunk(name)));
  }
  return chunk.exports;
}

function urlOfChunk(specifier: string): string {
  return new URL(`chunks/${specifier}`, import.meta.url).href;
}

function compile(source: URL): ChunkBody {
  const bytecode = new URL(`${source.href}.bin`);
  const cachedData = nodeBuild === BYTECODE_NODE_BUILD && existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  return new Script(readFileSync(source, 'utf8'), {
    filename: source.href,
    cachedData,
  }).runInThisContext() as ChunkBody;
}
