// The real VS Code with plumbline.vsix installed: code-server in Chromium, both on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../scripts/cached-install.mjs';
import { installVsCode } from './install.mjs';
import { Workbench } from './workbench.mjs';

const START_LIMIT_MS = 300_000;

/** Nothing here touches indentation, brackets or formatting: it keeps pop-ups away and VS Code off the network. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.lightbulb.enabled': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
  'editor.stickyScroll.enabled': false,
  'editor.suggestOnTriggerCharacters': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.banner': 'never',
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.colorTheme': 'Dark Modern',
  'workbench.editor.useModal': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

const SERVER_FLAGS = '--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check --disable-proxy';
const BROWSER_FLAGS = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu', '--disable-quic'];

/**
 * Opens a new workspace, which is not trusted. `settings` are the user's, and `prepare` may fill the workspace's
 * folder first. Returns the workbench, and `stop`, which ends both programs and removes their files.
 */
export async function startVsCode({ settings = {}, prepare = () => {}, ...pageOptions } = {}) {
  const tools = installVsCode();
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'plumbline-')));
  const [folder, data] = [join(home, 'project'), join(home, 'data')];
  mkdirSync(folder);
  prepare(folder);
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));

  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const args = [tools.codeServer, '--user-data-dir', data, '--extensions-dir', join(home, 'extensions')];
  execFileSync(tools.node, [...args, '--install-extension', join(ROOT, 'plumbline.vsix')], { env, stdio: 'pipe' });
  args.push(...SERVER_FLAGS.split(' '));
  // In a process group of its own, so that it can be ended together with its children.
  const server = spawn(tools.node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');

  const kill = () => {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  // Ctrl+C does not reach that group.
  process.once('exit', kill);

  let browser;
  const stop = async () => {
    kill();
    await Promise.all([exited, browser?.close()]);
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  try {
    const address = await addressOf(server);
    const { chromium } = await import(pathToFileURL(tools.playwright).href);
    browser = await chromium.launch({ executablePath: tools.chromium, args: BROWSER_FLAGS, timeout: START_LIMIT_MS });
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...pageOptions });
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`, { timeout: START_LIMIT_MS });
    await page.locator('.explorer-folders-view').waitFor({ timeout: START_LIMIT_MS });
    return { workbench: new Workbench(page, folder), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The system picks the port, and code-server prints it. */
function addressOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`code-server ended before it served:\n${output}`)));
  });
}
