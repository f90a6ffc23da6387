// Takes the picture for the manual.
import { fileURLToPath } from 'node:url';
import { startBrowser } from './test/browser.mjs';

const { browser, url, stop } = await startBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 712 } });
  await page.goto(url);
  await page.locator('.token-parameter').first().waitFor();
  await page.getByText('sum+=shipping();').click();
  await page.getByText('Line 21').waitFor();
  await page.screenshot({ path: fileURLToPath(new URL('../../docs/playground.png', import.meta.url)) });
} finally {
  await stop();
}
