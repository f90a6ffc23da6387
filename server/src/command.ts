/** The plug-ins of a command line that starts the server. Editors add flags of their own, which are passed over. */
function serverPlugins(argv: readonly string[]): string[] | undefined {
  if (!argv.includes('--stdio')) return undefined;
  const plugins: string[] = [];
  for (let i = 0; i < argv.length; i++) {
    if (argv[i] === '--plugin' && /^[^-]/.test(argv[i + 1] ?? '')) plugins.push(argv[++i]);
    else if (argv[i].startsWith('--plugin=')) plugins.push(argv[i].slice('--plugin='.length));
    else if (argv[i] === '--clientProcessId') i++;
    else if (/^([^-]|-h$|--help$|--version$|--plugin$)/.test(argv[i])) return undefined;
  }
  return plugins;
}

/** Starts the server or the command line. `argv` holds the arguments after the command's name. */
export async function runCommand(argv: readonly string[]): Promise<void> {
  const plugins = serverPlugins(argv);
  // The server does not pay for loading the command line's libraries.
  if (plugins) await (await import('./lsp/stdio/serve.js')).serve({ plugins });
  else await (await import('./cli/run.js')).run(argv);
}
