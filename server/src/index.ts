// The types of a plug-in are made from the library's exports, so they stand beside those and not among them.
export type { Plugin, PluginApi } from './kits/plugins.js';
export * from './library.js';
