import type { SettingName } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';

/** Why a line stands where a layer has put it. */
export interface Placement {
  readonly rule: string;
  /** A token of the line that it hangs from. Negative for the margin. */
  readonly anchor: number;
  /** The setting that gave its distance from that line, if one did. */
  readonly setting?: SettingName;
}

export type PlacementWatcher = (token: number, placement: Placement) => void;

const watchers = new WeakMap<Syntax, PlacementWatcher>();

/** Has the layers tell `watcher` of each line that they place while `run` formats the document of `syntax`. */
export function watchPlacements<T>(syntax: Syntax, watcher: PlacementWatcher, run: () => T): T {
  watchers.set(syntax, watcher);
  try {
    return run();
  } finally {
    watchers.delete(syntax);
  }
}

/** Whom a layer should tell of its placements. Usually nobody is listening. */
export function placementWatcherOf(syntax: Syntax): PlacementWatcher | undefined {
  return watchers.get(syntax);
}
