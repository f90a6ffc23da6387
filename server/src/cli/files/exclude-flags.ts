import { existsSync, realpathSync } from 'node:fs';
import path, { dirname, join, sep, type PlatformPath } from 'node:path';
import { IgnoreRules, matcherOf } from '../../project/exclusions/ignore-rules.js';
import { gitName, isWithin } from './paths.js';

/** The patterns of `--exclude`, for the files in `folder`. They count from the current folder, if that holds it. */
export function excludeRules(patterns: readonly string[], folder: string): IgnoreRules {
  const here = realpathSync.native('.');
  const top = isWithin(here, folder) ? here : folder;
  const lines = patterns.map((pattern) => {
    const isOnDisk = path.isAbsolute(pattern) && dirname(pattern) !== sep && existsSync(pattern);
    return asIgnoreLine(isOnDisk ? `./${gitName(here, realpathSync.native(pattern))}` : pattern, here, top);
  });
  const own = [{ base: join(top, sep), origin: '--exclude', matcher: matcherOf(lines) }];
  return new IgnoreRules((other) => (other === top ? own : []), top);
}

/** A shell completes a name to `./build`, or on Windows to `.\build`, and neither would match as a pattern. */
export function asIgnoreLine(pattern: string, here: string, top: string, paths: PlatformPath = path): string {
  const line = pattern.replaceAll(paths.sep, '/');
  return /^\.\.?(\/|$)/.test(line) ? `/${gitName(top, paths.resolve(here, line), paths) || '*'}` : line;
}
