import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { MAX_DOCUMENT_LENGTH, tooLargeError } from '../../util/limits.js';

/** No encoding takes more than four bytes for a code unit. */
export const MAX_FILE_SIZE = 4 * MAX_DOCUMENT_LENGTH;

const BUFFER_SIZE = 1024 * 1024;

/** Reads one file after another into the same memory, since fresh memory costs more than the reading. */
export class FileReader {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_SIZE);

  /** The bytes of a regular file that is not too large. They hold until the next call. */
  read(path: string): Buffer {
    // Opening a named pipe would otherwise wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new Error('it is not a regular file');
      if (stats.size > MAX_FILE_SIZE) throw tooLargeError();
      if (stats.size === 0 || stats.size > BUFFER_SIZE) return readFileSync(descriptor);
      let size = 0;
      for (let count = -1; count !== 0 && size < stats.size; size += count) {
        count = readSync(descriptor, this.buffer, size, BUFFER_SIZE - size, size);
      }
      return this.buffer.subarray(0, size);
    } finally {
      closeSync(descriptor);
    }
  }
}
