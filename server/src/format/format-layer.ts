import type { FormatWriter } from './format-writer.js';

/** One step of formatting. It may run again on the same writer after a restart. */
export interface FormatLayer {
  readonly name: string;
  format(writer: FormatWriter): void;
}
