import { isAllBlank } from '../../../format/engine/whitespace.js';
import { Draft } from '../../../format/rewrite/draft.js';
import { neighboursOf, type Neighbours } from '../../../format/style/neighbour-votes.js';
import type { Settings } from '../../../settings/schema.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { arrangeForGood, arrangeImports } from './arrange-imports.js';
import { groupsOf, ImportHabits, type Grouped } from './import-groups.js';
import { endsLine, readImports, simpleName } from './import-list.js';
import { rewriteImports } from './style-imports.js';
import { unusedNames } from './unused-names.js';

const REST_OF_LINE = /^[ \t]*(?:\r\n?|\n)?/;
const BLANK_LINES = /^(?:[ \t]*(?:\r\n?|\n))*/;

/** The edits that sort a file's imports and remove the unused ones. */
export function organizeImports(syntax: Syntax, settings: Readonly<Settings>): Edit[] {
  const { style, learnStyle } = settings;
  const draft = new Draft(syntax, 'java', undefined, settings);
  if (style === 'keep') draft.rewrite(changesInOwnStyle(draft, learnStyle ? neighboursOf(syntax.document) : undefined));
  else {
    rewriteImports(draft, draft.syntax, { ...settings, sortImports: true, removeUnusedImports: true, closesGap: true });
  }
  return draft.finish();
}

function changesInOwnStyle({ text, syntax, eol }: Draft, neighbours: Neighbours | undefined): Edit[] {
  const list = readImports(text);
  if (!list || list.imports.length === 0) return [];
  const imports = groupsOf(text, list);
  const wanted = wantedImports(syntax, imports);
  const habits = new ImportHabits(
    (neighbours?.texts() ?? []).map((neighbour) => {
      const theirs = readImports(neighbour);
      return theirs ? groupsOf(neighbour, theirs) : [];
    }),
  );
  return runsOf(text, imports).map((run) => {
    const [start, end] = [run[0].start, run[run.length - 1].remarkEnd];
    const { document } = syntax;
    const line = document.lineAt(start);
    const lead = text.slice(document.lineStart(line), start);
    const kept = run.filter((entry) => wanted.has(entry));
    const groups = neighbours?.mayChange ? arrangeForGood(kept, habits) : arrangeImports(kept, habits);
    if (groups.length > 0) {
      const newLine = eol + (isAllBlank(lead) ? lead : '');
      const written = groups.map((group) =>
        group.map((entry) => text.slice(entry.start, entry.remarkEnd)).join(newLine),
      );
      return { start, end, text: written.join(eol + newLine) + (endsLine(text, end) ? '' : eol) };
    }
    if (!isAllBlank(lead) || !endsLine(text, end)) return { start, end, text: '' };
    const followsBlankLine = line === 0 || isAllBlank(text.slice(document.lineStart(line - 1), start));
    const rest = (followsBlankLine ? BLANK_LINES : REST_OF_LINE).exec(text.slice(end, list.headEnd))?.[0] ?? '';
    return { start: start - lead.length, end: end + rest.length, text: '' };
  });
}

/** All but the unused and the repeated ones. A comment on an import's line may say why it is there, so it stays. */
function wantedImports(syntax: Syntax, imports: readonly Grouped[]): Set<Grouped> {
  const isNamed = ({ kind, name }: Grouped): boolean => kind !== 'module' && !name.endsWith('*');
  const unused = unusedNames(syntax, imports.filter(isNamed).map(simpleName), true);
  const seen = new Set<string>();
  return new Set(
    imports.filter((entry) => {
      const key = `${entry.kind} ${entry.name}`;
      const isNeeded = !seen.has(key) && !(isNamed(entry) && unused.has(simpleName(entry)));
      seen.add(key);
      return isNeeded || entry.remarkEnd > entry.end;
    }),
  );
}

/** A comment on a line of its own may be a heading or a tool's switch, so no import passes it. */
function runsOf(text: string, imports: readonly Grouped[]): Grouped[][] {
  const runs: Grouped[][] = [];
  imports.forEach((entry, i) => {
    if (i === 0 || !isAllBlank(text.slice(imports[i - 1].remarkEnd, entry.start))) runs.push([]);
    runs[runs.length - 1].push(entry);
  });
  return runs;
}
