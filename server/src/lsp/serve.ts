import { inspect } from 'node:util';
import { loadPlugins } from '../project/load-plugins.js';
import { connect } from './connection.js';
import { startServer } from './server.js';

interface ServeOptions {
  /** The paths of the plug-in modules to load first. */
  readonly plugins?: readonly string[];
}

/** Starts serving the editor on standard input and output. The process ends when the conversation does. */
export async function serve({ plugins = [] }: ServeOptions = {}): Promise<void> {
  const { stdin, stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  // Whatever else is printed, by a plug-in for one, would corrupt the protocol.
  stdout.write = stderr.write.bind(stderr);
  stdout.on('error', () => process.exit(1));
  stderr.on('error', () => {});
  try {
    await loadPlugins(plugins);
  } catch (error) {
    stderr.write(`plumbline: ${(error as Error).message}\n`, () => process.exit(2));
    return;
  }
  // The callback of an empty write runs once all that came before it has left.
  const connection = connect({ input: stdin, send: write, exit: (code) => write('', () => process.exit(code)) });
  // A plug-in's timer or promise may fail outside any request.
  process.on('uncaughtException', (error) => connection.console.error(inspect(error)));
  startServer(connection);
}
