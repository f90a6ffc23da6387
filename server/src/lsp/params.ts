import type { Position, Range } from 'vscode-languageserver';
import type { Settings } from '../settings/schema.js';
import { allowedValues, isValidValue } from '../settings/validate.js';
import { ErrorCodes, ResponseError } from './protocol.js';

// The library checks no parameters. Each function here returns its value or throws an error that names the field.

export function invalidParams(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isPosition(value: unknown): value is Position {
  return isRecord(value) && isCount(value.line) && isCount(value.character);
}

export function readString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalidParams(`${name} must be a string.`);
  return value;
}

export function readArray(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw invalidParams(`${name} must be an array.`);
  return value;
}

export function readPosition(value: unknown, name: string): Position {
  if (isPosition(value)) return value;
  throw invalidParams(`${name} must have a line and a character, both whole numbers from 0.`);
}

export function readRange(value: unknown, name: string): Range {
  if (!isRecord(value)) throw invalidParams(`${name} must have a start and an end.`);
  return { start: readPosition(value.start, `${name}.start`), end: readPosition(value.end, `${name}.end`) };
}

/** `FormattingOptions` as settings. A field that is absent or null sets nothing. */
export function readFormattingOptions(value: unknown): Partial<Settings> {
  if (!isRecord(value)) throw invalidParams('options must be an object.');
  const settings: Partial<Settings> = {};
  const { tabSize } = value;
  if (tabSize !== undefined && tabSize !== null) {
    if (!isValidValue('tabWidth', tabSize)) {
      throw invalidParams(`options.tabSize must be ${allowedValues('tabWidth')}.`);
    }
    settings.indentSize = settings.tabWidth = tabSize as number;
  }
  for (const name of ['insertSpaces', 'trimTrailingWhitespace', 'insertFinalNewline', 'trimFinalNewlines'] as const) {
    const flag = value[name];
    if (flag === undefined || flag === null) continue;
    if (typeof flag !== 'boolean') throw invalidParams(`options.${name} must be true or false.`);
    if (name === 'insertSpaces') settings.useTabs = !flag;
    else settings[name] = flag;
  }
  return settings;
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}
