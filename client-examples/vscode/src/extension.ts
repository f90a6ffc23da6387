import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { commands, window, workspace, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { createClient } from './client.js';
import { readServerSettings, SERVER_SECTION } from './settings.js';

let client: LanguageClient | undefined;

/** The latest start or stop. Each waits for the one before it. */
let latest: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const start = (): Promise<void> => inTurn(() => startIfNeeded(context));
  context.subscriptions.push(
    workspace.onDidOpenTextDocument(start),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SERVER_SECTION)) void inTurn(stop).then(start);
    }),
  );
  return start();
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}

/** The client shows its own failures to the user, and one of them must not block the steps after it. */
function inTurn(step: () => Promise<void>): Promise<void> {
  return (latest = latest.then(step).catch(console.error));
}

async function startIfNeeded(context: ExtensionContext): Promise<void> {
  if (client) return;
  const settings = readServerSettings();
  if (!workspace.textDocuments.some(({ languageId }) => settings.languages.includes(languageId))) return;
  client = createClient(context.asAbsolutePath('server'), { ...settings, plugins: existing(settings.plugins) });
  await client.start();
  await commands.executeCommand('setContext', 'plumbline.languages', settings.languages);
}

/** The server would refuse to start at all, and VS Code would only say that it crashed. */
function existing(plugins: readonly string[]): string[] {
  return plugins.filter((path) => {
    if (isAbsolute(path) && existsSync(path)) return true;
    void window.showWarningMessage(`In ${SERVER_SECTION}.plugins, "${path}" is not the absolute path of a file.`);
    return false;
  });
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  await commands.executeCommand('setContext', 'plumbline.languages', []);
  await running?.dispose();
}
