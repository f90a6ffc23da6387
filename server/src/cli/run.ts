import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };

/** Runs the command line. `argv` holds the arguments after the command's name. */
export async function run(argv: readonly string[]): Promise<void> {
  const program = new Command('plumbline').description(manifest.description).version(manifest.version).exitOverride();
  try {
    await program.action(() => program.help()).parseAsync(argv, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
