import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { describeError } from '../project/describe-error.js';
import { loadPlugins } from '../project/load-plugins.js';
import { assertKnownEncoding } from './encoding/charsets.js';
import type { FormatOptions } from './commands/format-command.js';
import type { LineRange } from './batch/format-file.js';
import { ClosedOutputError, ExitCode, raiseExitCode, reportError } from './output/output.js';

const MAX_NAMED_THREADS = 64;

interface CommonOptions {
  readonly plugin?: string[];
  readonly encoding?: string;
}

/** Runs the command line and sets the exit code. `argv` holds the arguments after the command's name. */
export async function run(argv: readonly string[]): Promise<void> {
  // A failed write is dealt with where it is made.
  process.stdout.on('error', () => {});
  process.stderr.on('error', () => {});
  try {
    // An editor that passes no arguments at all talks to us through pipes.
    if (argv.length === 0 && !process.stdin.isTTY) await (await import('../lsp/stdio/serve.js')).serve({ plugins: [] });
    else await createProgram().parseAsync(argv.length === 0 ? ['--help'] : argv, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) raiseExitCode(error.exitCode === 0 ? ExitCode.Clean : ExitCode.Error);
    else if (!(error instanceof ClosedOutputError)) reportError(describeError(error));
  }
}

function createProgram(): Command {
  const program = new Command('plumbline')
    .description(manifest.description)
    .usage('--stdio | <command> [options]')
    .version(manifest.version, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(false)
    .option('--stdio', 'serve an editor on standard input and output')
    .option('--plugin <path>', 'load a plug-in module (repeatable)', collect)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  program.hook('preAction', async (_, command) => {
    const { plugin = [], encoding, stdio } = command.optsWithGlobals<CommonOptions & { stdio?: boolean }>();
    if (stdio) throw new Error('--stdio starts the language server, and takes no command.');
    if (encoding !== undefined) await assertKnownEncoding(encoding);
    await loadPlugins(plugin);
  });
  const encodingOption = new Option('--encoding <name>', 'the encoding of files without a byte-order mark');

  program
    .command('format')
    .summary('format files, folders or standard input')
    .description(
      'Format Java, Kotlin, Groovy, XML, HTML and JSON. Without --write, --check or --diff, print the result.',
    )
    .argument('[paths...]', 'files and folders')
    .addOption(new Option('--write', 'rewrite the files').conflicts(['check', 'diff']))
    .option('--check', 'list the files that would change')
    .option('--diff', 'print what would change as a unified diff')
    .addOption(new Option('--style <name>', 'the style of Java files').choices(['keep', 'google', 'aosp']))
    .option('--organize-imports', 'also sort imports and remove unused ones')
    .option('--lines <A:B>', 'format only these lines, counted from 1 (repeatable)', addLineRange)
    .addOption(
      new Option('--changed [ref]', 'format only lines that differ from a git commit (HEAD)').conflicts('lines'),
    )
    .addOption(
      new Option('--stdin-filepath <path>', 'format standard input as this file').conflicts(['write', 'changed']),
    )
    .option('--exclude <pattern>', 'skip what matches this pattern, written as in .gitignore (repeatable)', collect)
    .option('--force-exclude', 'skip generated and excluded files even if they are named')
    .option('--threads <count>', 'how many files to format at once', parseThreadCount)
    .addOption(encodingOption)
    .addHelpText('after', '\nExit code: 0 clean, 1 would change (--check, --diff), 2 error.')
    .action(async (paths: string[], _, command: Command) => {
      await (await import('./commands/format-command.js')).format(paths, command.optsWithGlobals<FormatOptions>());
    });

  program
    .command('explain')
    .description("print a file's settings and where each came from")
    .argument('<file>')
    .option('--line <number>', 'print instead why this line is indented as it is', parseLineNumber)
    .addOption(encodingOption)
    .action(async (file: string, { line, encoding }: CommonOptions & { line?: number }) => {
      if (line === undefined) await (await import('./commands/explain-command.js')).explain(file, encoding);
      else await (await import('./commands/explain-line-command.js')).explainLineOf(file, line, encoding);
    });

  program
    .command('highlight')
    .description('print a file in colour')
    .argument('<file>')
    .option('--html', 'print a standalone page')
    .addOption(encodingOption)
    .action(async (file: string, options: CommonOptions & { html?: boolean }) => {
      await (await import('./commands/highlight-command.js')).highlight(file, options);
    });
  return program;
}

function collect(value: string, values: string[] = []): string[] {
  return [...values, value];
}

function parseThreadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && +text <= MAX_NAMED_THREADS) return +text;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_NAMED_THREADS}.`);
}

function parseLineNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return +text;
  throw new InvalidArgumentError('Give a line number, counted from 1.');
}

function addLineRange(text: string, ranges: LineRange[] = []): LineRange[] {
  const [first, last] = /^(\d+):(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (first < 1 || last < first) throw new InvalidArgumentError('Give the first and the last line, such as 10:25.');
  return [...ranges, { first, last }];
}
