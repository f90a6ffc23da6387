import { failureOf } from '../util/failure.js';

/** All that `plumbline-ls` exports, from the very copy that is running. */
export type PluginApi = typeof import('../library.js');

/** The default export of a plug-in module. It is called once, before any document is read. */
export type Plugin = (api: PluginApi) => void | Promise<void>;

/** Runs the default export of the module that `load` gives. Any failure is reported under the plug-in's name. */
export async function installPlugin(name: string, load: () => Promise<{ default?: unknown }>): Promise<void> {
  try {
    const plugin = (await load()).default;
    if (typeof plugin !== 'function') throw new TypeError('Its default export must be a function.');
    // Loaded only now, so that a server without plug-ins does not pay for the rest of the library.
    await (plugin as Plugin)(await import('../library.js'));
  } catch (cause) {
    throw failureOf(`The plug-in ${name}`, cause);
  }
}
