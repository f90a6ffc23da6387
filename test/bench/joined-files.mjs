import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LARGE = 6000;
const HUGE = 100_000;

/** The `text` and `hugeText` for `printPace`. No real file is that large, so files are joined, without their heads. */
export function largeTexts(folder, suffix) {
  const bodies = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(suffix))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^(package|import|@file).*\n/gm, ''));
  return { text: joined(bodies, LARGE), hugeText: joined(bodies, HUGE) };
}

function joined(bodies, lineCount) {
  const parts = [];
  for (let i = 0, lines = 0; lines < lineCount; i++) {
    parts.push(bodies[i % bodies.length]);
    lines += parts[i].split('\n').length - 1;
  }
  return parts.join('');
}
