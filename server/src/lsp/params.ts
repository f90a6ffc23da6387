import type { Position, Range } from 'vscode-languageserver';
import type { Settings } from '../settings/schema.js';
import { settingsOfOptions } from '../settings/formatting-options.js';
import { ErrorCodes, ResponseError } from './protocol.js';

// The library checks no parameters. Each function here returns its value or throws an error that names the field.

export function invalidParams(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPosition(value: unknown): value is Position {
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

/** `FormattingOptions` as settings. */
export function readFormattingOptions(value: unknown): Partial<Settings> {
  if (!isRecord(value)) throw invalidParams('options must be an object.');
  try {
    return settingsOfOptions(value);
  } catch (error) {
    throw invalidParams((error as Error).message);
  }
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}
