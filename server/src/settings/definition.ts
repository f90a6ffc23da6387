/** One setting: its type, its default and what the manual says of it. */
export interface SettingDefinition<T = unknown> {
  readonly type: 'boolean' | 'integer' | 'choice' | 'string';
  /** `null` means that the setting is not set; its description says what happens then. */
  readonly default: T;
  readonly description: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly choices?: readonly string[];
  /** For a string that is a list, the names that it may hold. Each source adds to such a list. */
  readonly items?: readonly string[];
  /** A broader setting whose value applies unless this one comes from a source of at least the same authority. */
  readonly follows?: string;
  /** For a space: a file that often leaves it out may do so, but that is never a reason to take it out. */
  readonly isNeverLearnedOff?: boolean;
}

export function flag(byDefault: boolean, description: string, follows?: string): SettingDefinition<boolean> {
  return { type: 'boolean', default: byDefault, description, follows };
}

export function usualSpace(description: string): SettingDefinition<boolean> {
  return { ...flag(true, description), isNeverLearnedOff: true };
}

export function optionalFlag(description: string, follows?: string): SettingDefinition<boolean | null> {
  return { type: 'boolean', default: null, description, follows };
}

export function width(byDefault: number, description: string): SettingDefinition<number> {
  return { type: 'integer', default: byDefault, minimum: 1, maximum: 32, description };
}

export function optionalCount(minimum: number, maximum: number, description: string): SettingDefinition<number | null> {
  return { type: 'integer', default: null, minimum, maximum, description };
}

export function choice<const T extends string>(choices: readonly T[], description: string): SettingDefinition<T> {
  return { type: 'choice', default: choices[0], choices, description };
}

export function text(description: string): SettingDefinition<string | null> {
  return { type: 'string', default: null, description };
}

export function list(items: readonly string[], description: string): SettingDefinition<string | null> {
  return { ...text(description), items };
}
