import { describeError } from '../../project/describe-error.js';

export const enum ExitCode {
  Clean = 0,
  WouldChange = 1,
  Error = 2,
}

/** Nobody reads standard output any more, as after `| head`. */
export class ClosedOutputError extends Error {}

/** The worst outcome of a run decides its exit code. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Writes to standard output and waits until it is taken, so that a slow reader does not fill the memory. */
export function print(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === 'EPIPE') reject(new ClosedOutputError());
      else reject(new Error(`Cannot write to standard output: ${describeError(error)}`));
    });
  });
}

/** Writes one line to standard error. */
export function report(message: string): void {
  process.stderr.write(`${printableLine(message)}\n`);
}

export function reportWarning(message: string): void {
  report(`warning: ${message}`);
}

/** Reports an error, which makes the exit code 2. */
export function reportError(message: string): void {
  raiseExitCode(ExitCode.Error);
  report(`error: ${message}`);
}

/** Control characters but for tabs and line ends, and the marks that reorder text, as visible signs. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, visibleSign);
}

/** As `printable`, for a name or message that must stay on its line. */
export function printableLine(text: string): string {
  return printable(text.replace(/[\r\n]/g, visibleSign));
}

const FIRST_CONTROL_PICTURE = 0x2400;

function visibleSign(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 32) return String.fromCharCode(FIRST_CONTROL_PICTURE + code);
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}
