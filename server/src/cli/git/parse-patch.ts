import { unquote } from '../../project/exclusions/git-layout.js';
import type { LineRange } from '../batch/format-file.js';

/** What a patch without context does to one file. */
export interface FilePatch {
  readonly name: string;
  readonly isNew: boolean;
  readonly lines: LineRange[];
  /** The lines before which others were removed, with none in their place. */
  readonly cuts: number[];
}

/** The files that have a hunk in git's patch. One that was only touched, or only changed its mode, has none. */
export function parsePatch(patch: string): FilePatch[] {
  const files: FilePatch[] = [];
  let isInHeader = false;
  let isNew = false;
  for (const line of patch.split('\n')) {
    if (line.startsWith('diff --git ')) isInHeader = true;
    else if (isInHeader && line.startsWith('--- ')) isNew = line === '--- /dev/null';
    else if (isInHeader && line.startsWith('+++ ')) {
      // Git puts a tab after a name that has a space. Below here, "+++" is an added line that starts with "++".
      files.push({
        name: unquote(line.slice('+++ '.length).replace(/\t$/, '')).slice('b/'.length),
        isNew,
        lines: [],
        cuts: [],
      });
      isInHeader = false;
    } else {
      const [, first, count = '1'] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
      if (first && count === '0') files.at(-1)?.cuts.push(+first + 1);
      else if (first) files.at(-1)?.lines.push({ first: +first, last: +first + +count - 1 });
    }
  }
  return files.filter(({ lines, cuts }) => lines.length + cuts.length > 0);
}
