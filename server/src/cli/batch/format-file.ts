import type { FormatRequest } from '../../format/api/format-request.js';
import type { Harm } from '../../format/rewrite/harm.js';
import type { Kit } from '../../kits/kit.js';
import { describeError } from '../../project/describe-error.js';
import { Exclusions, type Exclusion } from '../../project/exclusions/exclusions.js';
import { SettingsFiles } from '../../project/settings-files.js';
import { Syntax } from '../../syntax/syntax.js';
import { applyEdits, type Edit, type Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { ambiguityError, type Reading } from '../encoding/decode.js';
import { FileReader } from '../files/file-reader.js';
import { replaceFile } from '../files/replace-file.js';
import { Originals } from './originals.js';
import { assertSameTokens } from './same-tokens.js';
import { SourceReader, switchedOff, type Source } from '../files/source.js';

const LINE_ENDS = { lf: '\n', crlf: '\r\n', cr: '\r' };

/** How many files are formatted while an earlier one may still be on its way to the disk. */
const FILES_AHEAD_OF_DISK = 16;

/** From the first line to the last, both included and counted from 1. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export type Mode = 'print' | 'write' | 'check' | 'diff';

/** What is the same for every file of a run. */
export interface Task {
  readonly mode: Mode;
  readonly encoding?: string;
  readonly plugins: readonly string[];
  /** What the command line asks of every file. */
  readonly request?: FormatRequest;
  readonly hasSeveralFiles?: boolean;
  /** From `Originals.open`, if the run rewrites more than one file. */
  readonly originals?: number;
}

export interface Job {
  /** Starts as the user wrote it. */
  readonly path: string;
  /** Absolute, and without symbolic links. */
  readonly realPath: string;
  /** Whether the project's reasons to leave a file alone count. For a file that the user names they do not. */
  readonly maySkip?: boolean;
  /** A reason to skip the file that is already known. */
  readonly exclusion?: Exclusion;
  /** Stands in for the file's content. */
  readonly bytes?: Buffer;
  /** Only these lines, as an editor counts them. */
  readonly lines?: readonly LineRange[];
  /** Only these lines, as git counts them: each ends at a byte 0x0A. */
  readonly gitLines?: readonly LineRange[];
  /** Those of git's lines before which others were removed. */
  readonly gitCuts?: readonly number[];
}

/** What became of one file. It can be sent from one thread to another. */
export interface Outcome {
  readonly status: 'unchanged' | 'changed' | 'binary' | 'skipped' | 'failed';
  readonly skippedAs?: Exclusion['kind'];
  /** The file's text or diff, for standard output. */
  readonly output?: Uint8Array;
  readonly error?: string;
  readonly warnings: readonly string[];
}

interface Result extends Omit<Outcome, 'warnings'> {
  /** Settles once the new text is in the file's place. */
  readonly written?: Promise<void>;
}

/** Formats files one after another. */
export class FileFormatter {
  private readonly warnings: string[] = [];
  private readonly files = new FileReader();
  private readonly reader: SourceReader;
  private readonly exclusions: Exclusions;
  private readonly originals: Originals | undefined;

  constructor(private readonly task: Task) {
    const warn = (message: string): void => void this.warnings.push(message);
    if (task.originals !== undefined) this.originals = new Originals(task.originals, warn);
    const batch = task.hasSeveralFiles ? { originalOf: (path: string) => this.originals?.find(path) } : undefined;
    this.reader = new SourceReader(warn, task.encoding, batch);
    this.exclusions = new Exclusions(new SettingsFiles(warn, true));
  }

  /** Never rejects: an error is this file's outcome. */
  async format(job: Job): Promise<Outcome> {
    return (await this.start(job)).outcome;
  }

  /** The outcomes of the jobs, in order. While the disk takes one file, the next ones are formatted. */
  async *formatAll(jobs: readonly Job[]): AsyncGenerator<Outcome> {
    const ahead = this.task.mode === 'write' ? FILES_AHEAD_OF_DISK : 0;
    const outcomes: Promise<Outcome>[] = [];
    for (const job of jobs) {
      outcomes.push((await this.start(job)).outcome);
      if (outcomes.length > ahead) yield outcomes.shift() as Promise<Outcome>;
    }
    yield* outcomes;
  }

  /** Resolves once the file is formatted. Its outcome may still wait for the disk. */
  private async start(job: Job): Promise<{ outcome: Promise<Outcome> }> {
    const { written, ...result }: Result = await this.carryOut(job).catch(failure);
    const warnings = this.warnings.splice(0);
    const settled = Promise.resolve(written).then(() => result, failure);
    return { outcome: settled.then((last) => ({ ...last, warnings })) };
  }

  private async carryOut(job: Job): Promise<Result> {
    const { mode } = this.task;
    // Standard input that is skipped comes back as it is: an editor replaces its buffer with our output.
    const output = mode === 'print' ? job.bytes : undefined;
    const source = await this.readUnlessExcluded(job);
    if ('reason' in source) return { status: 'skipped', skippedAs: source.kind, output };
    const { bytes, readings } = source;
    if (readings.length === 0) return { status: 'binary', output };

    const results = readings.map((reading) => formatReading(source, reading, job, this.task));
    for (const { document } of readings) Syntax.discard(document);
    const result = results[0];
    if (results.some((other) => !other.equals(result))) throw ambiguityError(readings);
    const status = result.equals(bytes) ? 'unchanged' : 'changed';
    if (mode === 'print') return { status, output: result === bytes ? Buffer.from(bytes) : result };
    if (status === 'unchanged' || mode === 'check') return { status };
    if (mode === 'diff') {
      const { unifiedDiff } = await import('../output/unified-diff.js');
      return { status, output: unifiedDiff(job.path, bytes, result, readings[0]) };
    }
    this.originals?.keep(job.realPath, bytes);
    return { status, written: replaceFile(job.path, bytes, result) };
  }

  /** Each reason is tried as early as it can be, so that a file that we skip cannot fail by its size or encoding. */
  private async readUnlessExcluded({ path, realPath, maySkip, exclusion, ...job }: Job): Promise<Source | Exclusion> {
    const byPath = exclusion ?? (maySkip && this.exclusions.ofPath(realPath));
    if (byPath) return byPath;
    const layers = await this.reader.layersFor(path);
    const bySetting = maySkip && switchedOff(layers);
    if (bySetting) return bySetting;
    const bytes = job.bytes ?? this.files.read(path);
    return (maySkip && this.exclusions.ofHead(realPath, bytes)) || this.reader.read(path, bytes, layers);
  }
}

function failure(error: unknown): Result {
  return { status: 'failed', error: describeError(error) };
}

function formatReading(
  { kit, bytes }: Source,
  reading: Reading,
  { lines, gitLines, gitCuts = [] }: Job,
  { request = {} }: Task,
): Buffer {
  const { document, charset, bomLength } = reading;
  const ranges =
    lines?.map((range) => spanOfLines(document, range)) ?? (gitLines && gitSpans(bytes, reading, gitLines));
  if (gitCuts.length > 0) {
    const cuts = gitSpans(
      bytes,
      reading,
      gitCuts.map((line) => ({ first: line, last: line - 1 })),
    );
    ranges?.push(...cuts.filter(({ start }) => kit.formatter.reflowsAcross?.(document, start, request)));
  }
  const edits = withLineEnds(
    kit,
    document,
    kit.formatter.getEdits(document, ranges ? { ...request, ranges } : request),
  );
  if (edits.length === 0) return bytes;
  const edited = applyEdits(document.getText(), edits);
  const checkRewrites = kit.formatter.checkOfRewrites?.(document, request);
  if (checkRewrites) assertHarmless(document, checkRewrites(edited));
  else assertSameTokens(Syntax.of(document, kit.formatter.language), edits, edited, kit.comparison);
  const body = charset.rewrite(bytes.subarray(bomLength), edits, edited);
  return bomLength === 0 ? body : Buffer.concat([bytes.subarray(0, bomLength), body]);
}

function assertHarmless(document: EditorDocument, harm: Harm | undefined): void {
  if (!harm) return;
  const line = document.lineAt(harm.offset) + 1;
  throw new Error(`formatting would change ${harm.what} at line ${line}, so the file is left as it is`);
}

/** A document's new lines end as its first line does. Only one without any line end needs the setting. */
function withLineEnds(kit: Kit, document: EditorDocument, edits: Edit[]): Edit[] {
  if (/[\r\n]/.test(document.getText())) return edits;
  const lineEnd = LINE_ENDS[kit.formatter.resolveSettings(document).values.endOfLine];
  return edits.map((edit) => ({ ...edit, text: edit.text.replaceAll('\n', lineEnd) }));
}

function spanOfLines(document: EditorDocument, { first, last }: LineRange): Span {
  const { lineCount } = document;
  if (first > lineCount) throw new Error(`--lines starts at ${first}, but the file ends at line ${lineCount}`);
  return { start: document.lineStart(first - 1), end: document.lineStart(Math.min(last, lineCount)) };
}

/** Git's lines differ from ours where a lone CR ends a line, or half of a UTF-16 character is 0x0A. */
function gitSpans(bytes: Buffer, { document, charset, bomLength }: Reading, lines: readonly LineRange[]): Span[] {
  const starts = [0];
  const text = charset.unitSize === 1 ? document.getText() : bytes.toString('latin1', bomLength);
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    starts.push(Math.ceil((at + 1) / charset.unitSize));
  }
  const startOf = (line: number): number => Math.min(starts[line] ?? Infinity, document.length);
  return lines.map(({ first, last }) => ({ start: startOf(first - 1), end: startOf(last) }));
}
