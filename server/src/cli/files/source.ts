import { setNeighbours, type Neighbours, type NeighbourVotes } from '../../format/style/neighbour-votes.js';
import type { Kit } from '../../kits/kit.js';
import { kitForFileName, loadKit, PLAIN_TEXT_KIT } from '../../kits/registry.js';
import { describeError } from '../../project/describe-error.js';
import type { Exclusion } from '../../project/exclusions/exclusions.js';
import type { Home } from '../../project/neighbours/nearest-files.js';
import { NeighbourReader, type FileHead } from '../../project/neighbours/neighbour-reader.js';
import { ProjectSettings } from '../../project/project-settings.js';
import { EditorManager } from '../../settings/editor-manager.js';
import type { SettingsLayer } from '../../settings/resolve.js';
import { complete } from '../../util/steps.js';
import { charsetNamed, KNOWN_ENCODINGS } from '../encoding/charsets.js';
import { decode, type NamedCharset, type Reading } from '../encoding/decode.js';
import { FileReader } from './file-reader.js';
import { realPathOf } from './paths.js';
import { reportWarning } from '../output/output.js';

/** A file, ready for its kit. */
export interface Source {
  readonly kit: Kit;
  readonly bytes: Buffer;
  /** What the project's files set. */
  readonly layers: readonly SettingsLayer[];
  /** As `decode` gives them. Each document has the project's settings. */
  readonly readings: readonly Reading[];
}

/** A run over several files. */
export interface Batch {
  /** How a file began, if the run has rewritten it. */
  originalOf(path: string): FileHead | undefined;
}

/** Finds the kit, the settings and the encoding of files. */
export class SourceReader {
  private readonly project: ProjectSettings;
  private readonly neighbours: NeighbourReader;

  /** `encoding` is the value of `--encoding`. */
  constructor(
    private readonly warn: (message: string) => void,
    private readonly encoding?: string,
    private readonly batch?: Batch,
  ) {
    this.neighbours = new NeighbourReader(true, (path) => batch?.originalOf(path));
    this.project = new ProjectSettings(warn, { lookOnce: true });
  }

  layersFor(path: string): Promise<readonly SettingsLayer[]> {
    return this.project.layersFor(path, (kitForFileName(path) ?? PLAIN_TEXT_KIT).id, process.cwd());
  }

  /** Reads `bytes` as the file at `path`, which need not exist. Throws for text of no known language. */
  async read(path: string, bytes: Buffer, known?: readonly SettingsLayer[]): Promise<Source> {
    const kit = await loadKit(kitForFileName(path) ?? PLAIN_TEXT_KIT);
    const layers = known ?? (await this.layersFor(path));
    const flag = this.encoding === undefined ? undefined : await this.named(this.encoding, '--encoding');
    const readings = await decode(bytes, kit, { flag, setting: await this.charsetSetting(layers) });
    if (kit === PLAIN_TEXT_KIT && readings.length > 0) throw new Error('no language is known for this file name');
    for (const { document } of readings) {
      EditorManager.setDocumentSettings(document, layers);
      setNeighbours(document, this.neighboursOf(path, kit));
    }
    return { kit, bytes, layers, readings };
  }

  /** The server reads neighbours between keys. A command reads them as soon as it needs them. */
  private neighboursOf(path: string, kit: Kit): Neighbours {
    const home = (): Home => ({ path: realPathOf(path), kit, workFolder: process.cwd(), isConfined: false });
    const read = (topics?: readonly string[]): NeighbourVotes => complete(this.neighbours.read(home(), { topics }));
    return { mayChange: this.batch !== undefined, known: read, read, texts: () => this.neighbours.texts(home()) };
  }

  private async charsetSetting(layers: readonly SettingsLayer[]): Promise<NamedCharset | undefined> {
    const layer = layers.findLast(({ values }) => values.charset);
    return layer && this.named(layer.values.charset as string, layer.origin);
  }

  private async named(name: string, origin: string): Promise<NamedCharset | undefined> {
    const charset = await charsetNamed(name);
    if (!charset) this.warn(`${origin}: charset cannot be ${JSON.stringify(name)}. ${KNOWN_ENCODINGS}`);
    return charset && { charset, origin };
  }
}

/** The exclusion of a file whose project has switched the formatter off for it. */
export function switchedOff(layers: readonly SettingsLayer[]): Exclusion | undefined {
  const layer = layers.findLast(({ values }) => values.formatterEnabled !== undefined);
  if (layer?.values.formatterEnabled) return undefined;
  if (layer) return { kind: 'switched off', reason: `${layer.origin} switches the formatter off for it` };
  const build = layers.find(({ isExcluded }) => isExcluded);
  return build && { kind: 'unformatted', reason: `${build.origin} leaves it out of the build's formatter` };
}

/** Runs a command on one text file. Its errors name the file. */
export async function withTextFile<T>(
  path: string,
  encoding: string | undefined,
  work: (source: Source) => T,
): Promise<T> {
  try {
    const source = await new SourceReader(reportWarning, encoding).read(path, new FileReader().read(path));
    if (source.readings.length === 0) throw new Error('it is a binary file');
    return work(source);
  } catch (cause) {
    throw new Error(`${path}: ${describeError(cause)}`, { cause });
  }
}
