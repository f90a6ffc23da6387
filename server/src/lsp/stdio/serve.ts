import { inspect } from 'node:util';
import { createConnection } from 'vscode-languageserver/node';
import { loadPlugins } from '../../project/load-plugins.js';
import { startServer } from '../server.js';
import { Input } from './input.js';
import { NODE_FILES } from './node-files.js';
import { JsonResult, Output } from './output.js';

interface ServeOptions {
  /** The paths of the plug-in modules to load first. */
  readonly plugins?: readonly string[];
}

/** Starts serving the editor on standard input and output. The process ends when the conversation does. */
export async function serve({ plugins = [] }: ServeOptions = {}): Promise<void> {
  const { stdin, stderr } = process;
  const writer = new Output(takeStandardOutput());
  stderr.on('error', () => {});
  try {
    await loadPlugins(plugins);
  } catch (error) {
    stderr.write(`plumbline: ${(error as Error).message}\n`, () => process.exit(2));
    return;
  }
  const reader = new Input(stdin, writer);
  const connection = startServer({
    createConnection: (options) => createConnection(reader, writer, options),
    writer,
    nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
    hasUnreadInput: () => reader.hasUnread,
    flush: () => writer.flush(),
    resultFromJson: (parts) => new JsonResult(parts),
    files: NODE_FILES,
  });
  // A plug-in's timer or promise may fail outside any request.
  process.on('uncaughtException', (error) => connection.console.error(inspect(error)));
}

/** Whatever else is printed, by a plug-in for one, would corrupt the protocol, so it goes to standard error. */
function takeStandardOutput(): NodeJS.WritableStream {
  const { stdout, stderr } = process;
  const own = { write: stdout.write.bind(stdout), on: stdout.on.bind(stdout), end: stdout.end.bind(stdout) };
  stdout.write = stderr.write.bind(stderr);
  stdout.on('error', () => process.exit(1));
  return own as unknown as NodeJS.WritableStream;
}
