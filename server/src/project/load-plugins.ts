import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { installPlugin } from '../kits/plugins.js';

/** Loads the plug-ins in order. The paths come from the command line only, never from a file of the project. */
export async function loadPlugins(paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`The plug-in ${path} is not a file.`);
    await installPlugin(path, () => import(pathToFileURL(path).href) as Promise<{ default?: unknown }>);
  }
}
