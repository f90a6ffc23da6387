import type { Draft } from '../../../format/rewrite/draft.js';
import type { Settings } from '../../../settings/schema.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { applyEdits, type Edit } from '../../../text/edit.js';
import {
  compareNames,
  endsLine,
  isSameImport,
  readImports,
  simpleName,
  type Import,
  type ImportList,
} from './import-list.js';
import { unusedNames } from './unused-names.js';

interface ImportSteps extends Pick<Settings, 'style' | 'sortImports' | 'aospImportOrder' | 'removeUnusedImports'> {
  /** Whether the blank lines after the imports go with the last of them. */
  readonly closesGap?: boolean;
}

const KINDS = ['static', 'module', 'plain'];
/** In `aosp`, each kind is divided further: Android's imports, other parties', and Java's. */
const ORIGINS = 3;
const ANDROID = /^(?:android|androidx|dalvik|libcore|com\.android)\./;
const JAVA = /^javax?\./;
const REST_OF_LINE = /[ \t]*(?:\r\n?|\n)?/y;
const LINE_COMMENTS_BELOW = /(?:[ \t]*(?:\r\n?|\n)\/\/[^\r\n]*)*/y;
const WHITESPACE = /[ \t\r\n]*/y;

/**
 * Removes and sorts imports as the `google` and `aosp` styles do. `code` has the draft's code, in any layout. Says
 * whether the layers may now set the blank lines around the imports differently.
 */
export function rewriteImports(draft: Draft, code: Syntax, steps: ImportSteps): boolean {
  const list = readImports(draft.text);
  if (!list || list.imports.length === 0) return false;
  const { start } = list.imports[0];
  const old = draft.text.slice(0, list.headEnd);
  let head = steps.removeUnusedImports ? applyEdits(old, removals(old, list, code)) : old;
  const left = head === old ? list.imports : (readImports(head)?.imports ?? []);
  if (steps.closesGap && left.length === 0) {
    head = head.slice(0, start) + head.slice(endOf(WHITESPACE, head, start));
  }
  const isAosp = steps.style === 'aosp' && steps.aospImportOrder;
  if (steps.sortImports && left.length > 0) head = sorted(head, left, isAosp, draft.eol);
  if (head === old) return false;
  draft.rewrite([{ start, end: old.length, text: head.slice(start) }]);
  const block = old.slice(start, list.imports[list.imports.length - 1].remarkEnd);
  return !steps.sortImports || left.length === 0 || block.includes('/');
}

/** Whether the file sees what it imports anyway. */
export function isImplied({ kind, name }: Import, packageName: string): boolean {
  return kind === 'plain' && [packageName, 'java.lang'].includes(name.slice(0, Math.max(0, name.lastIndexOf('.'))));
}

function removals(text: string, { imports, packageName }: ImportList, code: Syntax): Edit[] {
  const named = imports.filter(({ kind, name }) => kind !== 'module' && !name.endsWith('*'));
  const unused = unusedNames(code, named.map(simpleName), false);
  return imports
    .filter((entry) => isImplied(entry, packageName) || (entry.kind !== 'module' && unused.has(simpleName(entry))))
    .map(({ start, end }) => ({ start, end: endOf(REST_OF_LINE, text, end), text: '' }));
}

interface Line extends Import {
  /** With the line comments that follow it. */
  readonly text: string;
}

/** Imports are not moved past a comment that stands apart. */
function sorted(text: string, imports: readonly Import[], isAosp: boolean, eol: string): string {
  let result = text.slice(0, imports[0].start);
  let run: Line[] = [];
  imports.forEach((entry, i) => {
    const end = endOf(LINE_COMMENTS_BELOW, text, entry.remarkEnd);
    const next = endOf(WHITESPACE, text, end);
    const nextImport = imports.at(i + 1)?.start;
    run.push({ ...entry, text: text.slice(entry.start, end) });
    if (next === nextImport) return;
    result += sortedRun(run, isAosp, eol);
    if (nextImport !== undefined) result += (endsLine(text, end) ? '' : eol) + text.slice(end, nextImport);
    else result += next < text.length ? eol + eol + text.slice(next) : eol;
    run = [];
  });
  return result;
}

function sortedRun(run: Line[], isAosp: boolean, eol: string): string {
  const originOf = ({ name }: Import): number => (!isAosp || ANDROID.test(name) ? 0 : JAVA.test(name) ? 2 : 1);
  const rankOf = (entry: Import): number => ORIGINS * KINDS.indexOf(entry.kind) + originOf(entry);
  const groupOf = (entry: Import): string => `${rankOf(entry)} ${isAosp ? entry.name.split('.', 1)[0] : ''}`;
  run.sort((a, b) => rankOf(a) - rankOf(b) || compareNames(a, b));
  let text = run[0].text;
  for (let i = 1; i < run.length; i++) {
    const [previous, line] = [run[i - 1], run[i]];
    const hasComment = line.text.length > line.end - line.start;
    if (isSameImport(previous, line) && !hasComment) continue;
    text += (groupOf(previous) === groupOf(line) ? eol : eol + eol) + line.text;
  }
  return text;
}

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}
