// Serves dist/ to this machine alone, on the port that PORT names, or else on the first free one from 8000.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const servedir = fileURLToPath(new URL('dist', import.meta.url));
const asked = process.env.PORT ? { port: Number(process.env.PORT) } : {};
const { port } = await (await context({})).serve({ servedir, host: '127.0.0.1', ...asked });
console.log(`The playground is at http://127.0.0.1:${port}/. Ctrl+C ends it.`);
