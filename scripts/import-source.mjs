import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** All that the named modules of server/src export, for a script that generates a file from them. */
export async function importSource(...modules) {
  const bundle = await build({
    stdin: {
      contents: modules.map((module) => `export * from './${module}.js';`).join('\n'),
      resolveDir: fileURLToPath(new URL('../server/src', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(bundle.outputFiles[0].text)}`);
}
