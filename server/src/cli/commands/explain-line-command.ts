import { explainLine, type LineExplanation } from '../../format/api/explain-line.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { withTextFile } from '../files/source.js';
import { print, printableLine } from '../output/output.js';

const LONGEST_QUOTE = 100;

/** `plumbline explain --line`. Lines count from 1. */
export async function explainLineOf(path: string, line: number, encoding: string | undefined): Promise<void> {
  const rows = await withTextFile(path, encoding, ({ kit, readings: [{ document }] }) => {
    if (line > document.lineCount) throw new RangeError(`There is no line ${line}: the last is ${document.lineCount}.`);
    return rowsOf(document, line - 1, explainLine(kit.formatter, document, line - 1));
  });
  await print(rows.map(([name, text]) => `${printableLine(name.padEnd(12) + text)}\n`).join(''));
}

function rowsOf(document: EditorDocument, line: number, explanation: LineExplanation): string[][] {
  const { rule, anchorLine, oldIndent, indent, width } = explanation;
  const quote = (number: number): string => {
    const text = document.slice(document.lineStart(number), document.lineEnd(number)).trim();
    return `${number + 1}: ${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}`;
  };
  const rows = [
    ['line', quote(line)],
    ['indent', indent === oldIndent ? `${indent}, as it is` : `${indent}, from ${oldIndent}`],
    ['rule', rule],
  ];
  if (anchorLine !== undefined) rows.push(['hangs from', quote(anchorLine)]);
  if (width) rows.push(['width', `${width.setting} = ${width.value} (${width.origin})`]);
  return rows;
}
