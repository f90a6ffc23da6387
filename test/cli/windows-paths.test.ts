import { posix, win32 } from 'node:path';
import { describe, expect, it } from 'vitest';
import { asIgnoreLine } from '../../server/src/cli/files/exclude-flags.js';
import { gitName, isWithin, pathKey } from '../../server/src/cli/files/paths.js';
import { gitCandidates } from '../../server/src/cli/git/find-git.js';

describe('paths of other systems', () => {
  it('tells whether a Windows path lies in a folder', () => {
    expect(isWithin('C:\\repo', 'c:\\Repo\\src', win32)).toBe(true);
    expect(isWithin('C:\\repo', 'C:\\repository', win32)).toBe(false);
    expect(isWithin('C:\\repo', 'D:\\repo\\src', win32)).toBe(false);
  });

  it('names a Windows path as git does', () => {
    expect(gitName('C:\\repo', 'C:\\repo\\src\\A.java', win32)).toBe('src/A.java');
  });

  it('takes two spellings for one file only where the system does', () => {
    expect(pathKey('/Caf\u00e9', 'darwin')).toBe(pathKey('/cafe\u0301', 'darwin'));
    expect(pathKey('C:\\A', 'win32')).toBe(pathKey('c:\\a', 'win32'));
    expect(pathKey('/A', 'linux')).not.toBe(pathKey('/a', 'linux'));
  });

  it('reads a completed name in --exclude as a pattern', () => {
    expect(asIgnoreLine('.\\build', 'C:\\repo', 'C:\\repo', win32)).toBe('/build');
    expect(asIgnoreLine('gen\\*.java', 'C:\\repo', 'C:\\repo', win32)).toBe('gen/*.java');
  });

  it('looks for git only in the absolute folders of PATH', () => {
    expect(gitCandidates('.;"C:\\Program Files\\Git";bin', win32)).toEqual(['C:\\Program Files\\Git\\git.exe']);
    expect(gitCandidates('.::bin:/usr/bin', posix)).toEqual(['/usr/bin/git']);
  });
});
