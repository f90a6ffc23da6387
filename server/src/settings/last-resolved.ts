import { resolveSettings, type ResolvedSettings, type SettingsLayer } from './resolve.js';

/** Layers, lowest authority first, and the settings that they give. */
export interface Resolution {
  readonly layers: readonly SettingsLayer[];
  readonly settings: ResolvedSettings;
}

/** Resolves layers, and gives the very same result for as long as they say the same, as from one key to the next. */
export class LastResolved {
  private last: Resolution | undefined;

  of(layers: readonly SettingsLayer[]): Resolution {
    const { last } = this;
    if (last?.layers.length === layers.length && layers.every((layer, i) => isSame(layer, last.layers[i]))) return last;
    // The owner of a layer may change its values later.
    const copies = layers.map((layer) => ({ ...layer, values: { ...layer.values } }));
    return (this.last = { layers: copies, settings: resolveSettings(copies) });
  }
}

function isSame(a: SettingsLayer, b: SettingsLayer): boolean {
  if (a.origin !== b.origin || a.note !== b.note || a.isExcluded !== b.isExcluded || a.learned !== b.learned) {
    return false;
  }
  const ours: Readonly<Record<string, unknown>> = a.values;
  const theirs: Readonly<Record<string, unknown>> = b.values;
  for (const name in ours) if (ours[name] !== theirs[name]) return false;
  for (const name in theirs) if (!(name in ours)) return false;
  return true;
}
