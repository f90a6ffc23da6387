// Loaded into a measured process with --import. It writes megabytes to the file that its URL's `to` names.
import { renameSync, writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const path = new URL(import.meta.url).searchParams.get('to');

function report(bytes) {
  writeFileSync(`${path}.part`, String(bytes / 2 ** 20));
  renameSync(`${path}.part`, path);
}

if (isMainThread) {
  process.on('exit', () => report(process.resourceUsage().maxRSS * 1024));
  process.on('SIGUSR2', () => {
    // The second collection frees the buffers that the first found dead.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    report(heapUsed + arrayBuffers);
  });
}
