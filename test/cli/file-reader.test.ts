import { expect, test } from 'vitest';
import { FileReader } from '../../server/src/cli/files/file-reader.js';
import { tempFolder } from '../support/temp-folder.js';
import { project, TIDY } from './command.js';

test('files of any size are read whole, one after another', () => {
  const sizes = [5000, 3, 0, 1024 * 1024, 1024 * 1024 + 1, 7];
  const contents = sizes.map((size, i) => Buffer.alloc(size, `file ${i} `));
  const { path } = tempFolder({ ...contents });
  const reader = new FileReader();
  expect(contents.map((content, i) => reader.read(path(String(i))).equals(content))).not.toContain(false);
});

test('a printed file is not overwritten by the next while it waits in the pipe', () => {
  const texts = ['A', 'B', 'C'].map((name) => TIDY.replace('A', name).repeat(20_000));
  const { run } = project({ 'A.java': texts[0], 'B.java': texts[1], 'C.java': texts[2] });
  expect(run('format', '.').stdout === texts.join('')).toBe(true);
});
