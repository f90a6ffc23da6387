import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

/** Writes into `folder` the licence of every package that has code in the bundle which esbuild's `metafile` describes. */
export function writeNotices(metafile, folder) {
  const bundled = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []);
  const notices = new Set([...new Set(bundled)].map(noticeOf).sort());
  const text = ['The code in this folder includes the following packages.', ...notices].join(`\n\n${'='.repeat(80)}\n`);
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .map(read);
  if (!license || texts.length === 0) throw new Error(`${name} is bundled, but ships no licence to pass on.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
