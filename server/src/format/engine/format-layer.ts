import { failureOf } from '../../util/failure.js';
import type { FormatWriter } from './format-writer.js';

/** One step of formatting. It may run again on the same writer after a restart. */
export interface FormatLayer {
  readonly name: string;
  format(writer: FormatWriter): void;
}

/** Throws unless a caller without types has passed a layer. */
export function checkLayer(layer: FormatLayer): void {
  if (typeof layer?.name !== 'string' || typeof layer.format !== 'function') {
    throw new TypeError('A layer needs a name and a format method.');
  }
}

/** Runs a layer. If it throws, the error names it. */
export function runLayer(layer: FormatLayer, writer: FormatWriter): void {
  try {
    layer.format(writer);
  } catch (cause) {
    throw failureOf(`The layer "${layer.name}"`, cause);
  }
}
