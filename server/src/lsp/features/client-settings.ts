import { kitForLanguage } from '../../kits/registry.js';
import type { Settings } from '../../settings/schema.js';
import { allowedValues, isSettingName, isValidValue } from '../../settings/validate.js';
import { isRecord } from '../params.js';

export const SECTION = 'plumbline';

/** The key of the values that hold for every kit. */
export const ALL_KITS = '';

/** Keys under which editors keep how they start and trace a server. */
const EDITORS_OWN = new Set(['trace', 'server']);

/** What one message from the editor sets. */
export interface ClientSettings {
  readonly byKit: Map<string, Partial<Settings>>;
  /** A sentence for each value that was left out. */
  readonly warnings: string[];
}

/** Reads the `plumbline` section. With `shared`, the object may hold other servers' settings, which are passed over. */
export function readClientSettings(section: unknown, shared = false): ClientSettings {
  const settings: ClientSettings = { byKit: new Map(), warnings: [] };
  const read = (values: Record<string, unknown>, kit: string, prefix: string): void => {
    for (const [key, value] of Object.entries(values)) {
      if (value === null) continue;
      const innerKit = kit === ALL_KITS && isRecord(value) && kitForLanguage(key);
      if (innerKit) {
        read(value, innerKit.id, `${prefix}.${key}`);
      } else if (!isSettingName(key)) {
        if (!shared && !EDITORS_OWN.has(key)) settings.warnings.push(`There is no setting ${prefix}.${key}.`);
      } else if (isValidValue(key, value)) {
        settings.byKit.set(kit, { ...settings.byKit.get(kit), [key]: value });
      } else {
        const allowed = allowedValues(key);
        settings.warnings.push(`The setting ${prefix}.${key} cannot be ${JSON.stringify(value)}. Allowed: ${allowed}.`);
      }
    }
  };
  if (isRecord(section)) read(section, ALL_KITS, SECTION);
  return settings;
}

/** Reads settings that the editor sent unasked: the section under its name, or else its bare content. */
export function readSentSettings(sent: unknown): ClientSettings {
  return namesSection(sent) ? readClientSettings(sent[SECTION]) : readClientSettings(sent, true);
}

export function namesSection(sent: unknown): sent is Record<typeof SECTION, unknown> {
  return isRecord(sent) && SECTION in sent;
}
