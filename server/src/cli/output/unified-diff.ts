import { relative, sep } from 'node:path';
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { Reading } from '../encoding/decode.js';

const CONTEXT_LINES = 3;

/** The search takes time by the square of the changed lines. Beyond this many, the diff replaces the whole file. */
const MAX_CHANGED_LINES = 4000;

/** A patch that `git apply` takes in the current folder. It holds the file's own bytes; UTF-16 is shown as UTF-8. */
export function unifiedDiff(path: string, before: Buffer, after: Buffer, { charset, bomLength }: Reading): Buffer {
  const [oldText, newText] = [before, after].map((bytes) => {
    const shown = charset.unitSize === 1 ? bytes : Buffer.from(charset.decode(bytes.subarray(bomLength)) ?? '');
    return shown.toString('latin1');
  });
  const name = relative('.', path).replaceAll(sep, '/');
  const patch = structuredPatch(`a/${name}`, `b/${name}`, oldText, newText, undefined, undefined, {
    context: CONTEXT_LINES,
    maxEditLength: MAX_CHANGED_LINES,
  }) ?? {
    oldFileName: `a/${name}`,
    newFileName: `b/${name}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks: [wholeFileHunk(oldText, newText)],
  };
  return Buffer.from(formatPatch(patch, FILE_HEADERS_ONLY), 'latin1');
}

function wholeFileHunk(oldText: string, newText: string): StructuredPatchHunk {
  const [removed, added] = [signedLines('-', oldText), signedLines('+', newText)];
  return {
    oldStart: 1,
    oldLines: removed.count,
    newStart: 1,
    newLines: added.count,
    lines: removed.lines.concat(added.lines),
  };
}

function signedLines(sign: string, text: string): { lines: string[]; count: number } {
  const lines = text.split('\n').map((line) => sign + line);
  if (!text.endsWith('\n')) return { lines: [...lines, '\\ No newline at end of file'], count: lines.length };
  return { lines: lines.slice(0, -1), count: lines.length - 1 };
}
