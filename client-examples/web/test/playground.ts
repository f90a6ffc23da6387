import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startBrowser } from './browser.mjs';

export const lines = (...all: string[]) => all.join('\n');

/** The page, as its user sees and works it. */
export class Playground {
  constructor(readonly page: Page) {}

  /** The editor's text, with `‸` at the browser's own cursor. */
  marked(): Promise<string> {
    return this.page.locator('#editor .cm-line').evaluateAll((rows) => {
      const { focusNode, focusOffset } = getSelection() as Selection;
      const textOf = (row: Element) => {
        if (!focusNode || !row.contains(focusNode)) return row.textContent;
        const before = document.createRange();
        before.setStart(row, 0);
        before.setEnd(focusNode, focusOffset);
        return `${before.toString()}‸${row.textContent.slice(before.toString().length)}`;
      };
      return rows.map(textOf).join('\n');
    });
  }

  async text(): Promise<string> {
    return (await this.marked()).replace('‸', '');
  }

  /** Waits for a text. The cursor counts if the text has one. */
  async shows(expected: string): Promise<void> {
    await expect.poll(() => (expected.includes('‸') ? this.marked() : this.text())).toBe(expected);
  }

  /** Waits until the part of the page with this id says something. */
  async says(id: string, expected: string | RegExp): Promise<void> {
    await expect.poll(() => this.page.locator(`#${id}`).innerText()).toMatch(expected);
  }

  /** Replaces the text in a way that formats nothing. */
  async enter(text: string): Promise<void> {
    await this.page.getByLabel('Code').focus();
    await this.press('Control+a', 'Delete');
    await this.page.keyboard.insertText(`${text} `);
    await this.press('Backspace');
    await this.shows(text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Key by key, with no pause. */
  type(keys: string): Promise<void> {
    return this.page.keyboard.type(keys);
  }

  async paste(text: string): Promise<void> {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press('Control+v');
  }

  click(name: string): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  async choose(menu: 'language' | 'style', label: string): Promise<void> {
    await this.page.locator(`#${menu}`).selectOption({ label });
  }

  /** The colour in which the first token with this text is painted. */
  colourOf(token: string): Promise<string> {
    const painted = this.page.locator('#editor [class^=token-]').getByText(token, { exact: true });
    return painted.first().evaluate((span) => getComputedStyle(span).color);
  }
}

/** Each test gets a fresh profile, and fails if the page logs an error or asks for anything outside its folder. */
export function usePlayground() {
  let session: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => void (session = await startBrowser()));
  afterAll(() => session?.stop());
  return async (fragment = '', options: BrowserContextOptions = {}) => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const profile = await session.browser.newContext({ permissions, reducedMotion: 'reduce', ...options });
    const faults: string[] = [];
    profile.on('request', (request) => request.url().startsWith(session.url) || faults.push(request.url()));
    profile.on('weberror', (error) => faults.push(String(error.error())));
    profile.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await profile.close();
      expect(faults).toEqual([]);
    });
    const page = await profile.newPage();
    await page.goto(session.url + fragment);
    await page.locator('body:not([aria-busy])').waitFor();
    return new Playground(page);
  };
}
