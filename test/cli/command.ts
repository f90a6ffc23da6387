import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { devNull } from 'node:os';
import { SERVER } from '../support/client.js';
import { tempFolder } from '../support/temp-folder.js';

export const MESSY = 'class A {\nint n=1;\n}\n';
export const TIDY = 'class A {\n    int n = 1;\n}\n';

export const isPosix = process.platform !== 'win32';

/** Neither the user's git configuration nor a hook that runs the tests reaches the test's repository. */
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  XDG_CONFIG_HOME: devNull,
};

export const messy = (...names: string[]) => Object.fromEntries(names.map((name) => [name, MESSY]));

/** The names that `format --check` has printed. */
export const listed = (result: { stdout: string }) => result.stdout.replaceAll('\\', '/').split('\n').slice(0, -1);

/** A project whose files are committed, whatever its ignore files say. */
export function repository(files: Record<string, string | Buffer>) {
  const folder = project(files);
  folder.git('init');
  folder.git('add', '--force', '.');
  folder.git('commit', '-m', 'first');
  return folder;
}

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
