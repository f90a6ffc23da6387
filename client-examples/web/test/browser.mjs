import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { chromium } from 'playwright-core';

function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('Put chromium on the PATH, or set CHROMIUM to the path of a Chrome or Chromium.');
  return found;
}

/** Starts headless Chromium, and serves the build from a subfolder, as a host may. */
export async function startBrowser() {
  const server = await context({});
  const { port } = await server.serve({ servedir: fileURLToPath(new URL('..', import.meta.url)), host: '127.0.0.1' });
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-lcd-text'] });
  return {
    browser,
    url: `http://127.0.0.1:${port}/dist/`,
    stop: () => Promise.all([browser.close(), server.dispose()]),
  };
}
