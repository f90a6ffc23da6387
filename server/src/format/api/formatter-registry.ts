import { EditorManager } from '../../settings/editor-manager.js';
import type { FormatterSettings } from './formatter-settings.js';

/** The formatters of the registered kits. They are read from the kits themselves, never copied here. */
interface KitFormatters {
  get(kit: string): FormatterSettings | undefined;
  /** Gives a registered kit another formatter. */
  set(kit: string, formatter: FormatterSettings): void;
  all(): FormatterSettings[];
}

let kits: KitFormatters | undefined;
/** The formatters for ids that name no kit. */
const withoutKit = new Map<string, FormatterSettings>();

export function connectKits(formatters: KitFormatters): void {
  kits = formatters;
}

export function findFormatter(kit: string): FormatterSettings | undefined {
  return kits?.get(kit) ?? withoutKit.get(kit);
}

export function storeFormatter(kit: string, formatter: FormatterSettings): void {
  if (kits?.get(kit)) kits.set(kit, formatter);
  else withoutKit.set(kit, formatter);
}

EditorManager.addPropertyChangeListener((change) => {
  for (const formatter of new Set([...(kits?.all() ?? []), ...withoutKit.values()])) {
    if (change.kit === undefined || change.kit === formatter.kit) formatter.settingsChange?.(change);
  }
});
