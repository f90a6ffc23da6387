import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { devNull } from 'node:os';
import { SERVER } from '../support/client.js';
import { tempFolder } from '../support/temp-folder.js';

export const MESSY = 'class A {\nint n=1;\n}\n';
export const TIDY = 'class A {\n    int n = 1;\n}\n';

export const isPosix = process.platform !== 'win32';

/** Neither the user's git configuration nor a hook that runs the tests reaches the test's repository. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
};

/** A temporary project in which the built command runs. */
export function project(files: Record<string, string | Buffer> = {}) {
  const folder = tempFolder(files);
  const spawn = (command: string, args: string[], options: SpawnSyncOptions = {}) => {
    const result = spawnSync(command, args, { cwd: folder.root, env, maxBuffer: Infinity, ...options });
    if (result.error) throw result.error;
    const bytes = result.stdout as Buffer;
    return { status: result.status, stdout: String(bytes), stderr: String(result.stderr), bytes };
  };
  return {
    ...folder,
    spawn,
    run: (...args: string[]) => spawn(process.execPath, [SERVER, ...args]),
    runWith: (options: SpawnSyncOptions, ...args: string[]) => spawn(process.execPath, [SERVER, ...args], options),
    /** Runs a shell script in which `plumbline` is the command. */
    shell: (script: string) =>
      spawn('sh', ['-c', `plumbline() { "$NODE" "$COMMAND" "$@"; }; ${script}`], {
        env: { ...env, NODE: process.execPath, COMMAND: SERVER },
      }),
    git: (...args: string[]) => {
      const result = spawn('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args]);
      if (result.status !== 0) throw new Error(result.stderr);
      return result.stdout;
    },
  };
}
