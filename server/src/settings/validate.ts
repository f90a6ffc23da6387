import type { SettingDefinition } from './definition.js';
import { itemsOf } from './lists.js';
import { SCHEMA, type SettingName } from './schema.js';

export function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(SCHEMA, name);
}

export function isValidValue(name: SettingName, value: unknown): boolean {
  const { type, minimum = 0, maximum = 0, choices, items, default: byDefault }: SettingDefinition = SCHEMA[name];
  if (value === null) return byDefault === null;
  if (type === 'integer') {
    return typeof value === 'number' && Number.isInteger(value) && minimum <= value && value <= maximum;
  }
  if (items) return typeof value === 'string' && [...itemsOf(value)].every((item) => items.includes(item));
  return choices ? choices.includes(value as string) : typeof value === type;
}

/** Such as "true or false", for a message. */
export function allowedValues(name: SettingName): string {
  const { type, minimum, maximum, choices, items }: SettingDefinition = SCHEMA[name];
  if (items) return `a list of ${items.join(', ')}`;
  if (choices) return choices.join(', ');
  if (type === 'integer') return `a whole number from ${minimum} to ${maximum}`;
  return type === 'boolean' ? 'true or false' : 'a string';
}

/** Throws for the first unknown name or bad value. `undefined` stands for a value that is not set. */
export function assertValidSettings(values: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!isSettingName(name)) throw new TypeError(`There is no setting named "${name}".`);
    if (value !== undefined && !isValidValue(name, value)) {
      throw new TypeError(`The setting ${name} cannot be ${JSON.stringify(value)}. Allowed: ${allowedValues(name)}.`);
    }
  }
}
