import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { rename } from 'node:fs/promises';
import { basename } from 'node:path';
import { FileReader } from './file-reader.js';

const PERMISSION_BITS = 0o7777;

/** Windows renames nothing over a file that is open, as a virus scanner or an indexer has it for a moment. */
const IN_USE = new Set(process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY'] : []);
/** The pauses between tries, about a second in all. */
const PAUSES_MS = [10, 30, 60, 100, 200, 300, 300];

const rereader = new FileReader();

/**
 * Puts `bytes` in the place of a file that holds `expected`, in one step: whatever fails, it is either whole and old
 * or whole and new. It keeps its mode and, where we may set it, its owner. A symbolic link stays a link.
 *
 * The last step waits for the disk, so it runs in the background. Both buffers are free as soon as the call returns.
 */
export async function replaceFile(path: string, expected: Buffer, bytes: Uint8Array): Promise<void> {
  const target = realpathSync.native(path);
  // A rename would go through even where the file is read-only.
  accessSync(target, constants.W_OK);
  const stats = statSync(target);
  const temporary = `${target.slice(0, -basename(target).length)}.plumbline-${Math.random().toString(36).slice(2)}.tmp`;
  const descriptor = openSync(temporary, 'wx', 0o600);
  try {
    try {
      // Unlike a single write, this goes on after a short count, and so hears of a full disk.
      writeFileSync(descriptor, bytes);
      keepOwner(descriptor, stats);
      // A disk that gives all files one mode, such as a Windows share, may refuse even to set that.
      if (fstatSync(descriptor).mode !== stats.mode) fchmodSync(descriptor, stats.mode & PERMISSION_BITS);
    } finally {
      closeSync(descriptor);
    }
    // Only a second try reads it after the call has returned.
    const kept = IN_USE.size > 0 ? Buffer.from(expected) : expected;
    await onceNotInUse(() => {
      if (!rereader.read(target).equals(kept)) throw new Error('it changed while it was being formatted');
      return rename(temporary, target);
    });
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

async function onceNotInUse(work: () => Promise<void>): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await work();
    } catch (error) {
      if (!IN_USE.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (tries === PAUSES_MS.length) {
        throw new Error('it cannot be replaced: another program may have it open', { cause: error });
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
    }
  }
}

/** Only root can give a file away. Others can still keep its group, if they are in it. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch {
      // The file becomes ours, as it does when an editor saves it.
    }
  }
}
