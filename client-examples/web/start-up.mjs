// Prints how long the page takes, from the start of navigation in a new profile, to take keys and to show colours.
import { startBrowser } from './test/browser.mjs';

const RUNS = 7;

/** Runs in the page, before its own script. */
const WATCH = `window.times = {};
  new MutationObserver(() => {
    if (document.querySelector('body:not([aria-busy])')) times.keys ??= performance.now();
    if (document.querySelector('.token-keyword')) times.colours ??= performance.now();
  }).observe(document, { subtree: true, childList: true, attributes: true });`;

const { browser, url, stop } = await startBrowser();
const runs = [];
try {
  while (runs.length < RUNS) {
    const page = await browser.newPage();
    await page.addInitScript(WATCH);
    await page.goto(url);
    await page.locator('body:not([aria-busy]) .token-keyword').first().waitFor();
    runs.push(await page.evaluate('times'));
    await page.close();
  }
} finally {
  await stop();
}
for (const name of ['keys', 'colours']) {
  const times = runs.map((run) => Math.round(run[name])).sort((a, b) => a - b);
  console.log(`${name}: median ${times[RUNS >> 1]} ms, worst ${times.at(-1)} ms, of ${RUNS} runs`);
}
