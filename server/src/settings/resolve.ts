import { joinLists } from './lists.js';
import { defaultSettings, FOLLOWERS, SCHEMA, type SettingName, type Settings } from './schema.js';

/** Values from one source. `origin` names the source for people, such as the path of a file. */
export interface SettingsLayer {
  readonly origin: string;
  readonly values: Readonly<Partial<Settings>>;
  /** @internal A sentence about the source, for `explain`. */
  readonly note?: string;
  /** @internal Whether the source is a build that tells its formatter to leave the file out. */
  readonly isExcluded?: boolean;
  /** Present if the values were read off the document. It lists those on which the document is divided. */
  readonly learned?: { readonly tentative: readonly SettingName[] };
}

export interface ResolvedSettings {
  readonly values: Readonly<Settings>;
  /** The layer that each value came from; a default has none. */
  readonly sources: ReadonlyMap<SettingName, SettingsLayer>;
}

/** The effective settings from `layers`, which are given lowest authority first. */
export function resolveSettings(layers: readonly SettingsLayer[]): ResolvedSettings {
  const values = { ...defaultSettings() };
  const sources = new Map<SettingName, SettingsLayer>();
  const rankOf = (name: SettingName): number => layers.indexOf(sources.get(name) as SettingsLayer);
  const set = (name: SettingName, value: unknown, layer: SettingsLayer | undefined): void => {
    if (value === undefined) return;
    const isAdded = typeof value === 'string' && SCHEMA[name]?.items !== undefined;
    (values as Record<SettingName, unknown>)[name] = isAdded ? joinLists(values[name] as string | null, value) : value;
    if (layer) sources.set(name, layer);
  };

  for (let rank = 0; rank < layers.length; rank++) {
    const layer = layers[rank];
    const given: Readonly<Record<string, unknown>> = layer.values;
    for (const name in given) {
      const value = given[name];
      set(name as SettingName, value, layer);
      FOLLOWERS.get(name)?.forEach((follower) => given[follower] === undefined && set(follower, value, layer));
    }
  }
  // Unless one source gives both widths, indenting with tabs means one tab a level.
  if (values.useTabs) {
    const [indentRank, tabRank] = [rankOf('indentSize'), rankOf('tabWidth')];
    if (tabRank > indentRank) set('indentSize', values.tabWidth, sources.get('tabWidth'));
    else if (indentRank > tabRank || tabRank < 0) set('tabWidth', values.indentSize, sources.get('indentSize'));
  }
  return { values, sources };
}
