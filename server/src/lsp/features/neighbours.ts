import { setNeighbours, type Neighbours, type NeighbourVotes } from '../../format/style/neighbour-votes.js';
import { PLAIN_TEXT_KIT } from '../../kits/registry.js';
import type { Home } from '../../project/neighbours/nearest-files.js';
import type { Limits, NeighbourReader } from '../../project/neighbours/neighbour-reader.js';
import { complete } from '../../util/steps.js';
import type { OpenDocument } from '../documents/open-document.js';
import type { Feature, Workspace } from '../workspace.js';

/** A document of fewer characters than this may show no indent, which its very first Enter will need. */
const SHORT_DOCUMENT = 4_000;
/** What is read of its neighbours while it opens, before any key. The rest follows between keys. */
const FIRST_GLANCE: Limits = { files: 4, bytes: 16 * 1024, folders: 16 };
/** A slow disk gets this long, and then what has been read must do. */
const LONGEST_READING_MS = 500;
/** Typing has the disk looked at again if the last look is this old. */
const STALE_MS = 2_000;

/** Gives each local document the files around it to learn from. */
export const neighbours: Feature = (workspace) => {
  const reader = workspace.host.files?.createNeighbourReader?.();
  const byDocument = new WeakMap<OpenDocument, OpenNeighbours>();
  workspace.opened.add((open) => {
    if (!reader || open.path === undefined || open.kit.id === PLAIN_TEXT_KIT.id) return;
    const around = new OpenNeighbours(workspace, reader, open, open.path);
    byDocument.set(open, around);
    setNeighbours(open.document, around);
    around.start();
  });
  workspace.changed.add((open) => byDocument.get(open)?.refreshIfStale());
  return {};
};

class OpenNeighbours implements Neighbours {
  private votes: NeighbourVotes | undefined;
  /** Infinity while a reading is under way. */
  private readAt = Infinity;

  constructor(
    private readonly workspace: Workspace,
    private readonly reader: NeighbourReader,
    private readonly open: OpenDocument,
    private readonly path: string,
  ) {}

  known(): NeighbourVotes | undefined {
    return this.votes;
  }

  read(topics?: readonly string[]): NeighbourVotes {
    const votes = complete(this.reader.read(this.home, { topics, milliseconds: LONGEST_READING_MS }));
    if (!topics) this.votes = votes;
    return votes;
  }

  texts(): string[] {
    return this.reader.texts(this.home);
  }

  start(): void {
    const { open, reader } = this;
    this.inBackground(async () => {
      // The project's settings may switch learning off.
      await this.workspace.projectFiles.applyTo(open);
      if (open.settings.learnStyle && open.document.length < SHORT_DOCUMENT) {
        this.votes = complete(reader.read(this.home, { limits: FIRST_GLANCE, milliseconds: LONGEST_READING_MS }));
      }
      await this.readBetweenKeys();
    });
  }

  refreshIfStale(): void {
    if (performance.now() - this.readAt > STALE_MS) this.inBackground(() => this.readBetweenKeys());
  }

  private get home(): Home {
    const { path, open, workspace } = this;
    return { path, kit: open.kit, workFolder: workspace.projectFiles.folderOf(path), isConfined: true };
  }

  private get isOpen(): boolean {
    return this.workspace.documents.get(this.open.uri) === this.open;
  }

  private async readBetweenKeys(): Promise<void> {
    if (!this.open.settings.learnStyle) return;
    const reading = this.reader.read(this.home, { milliseconds: LONGEST_READING_MS });
    this.votes = await this.workspace.scheduler.run(reading, () => {
      if (!this.isOpen) throw new Error('The document has been closed.');
    });
  }

  /** Without its neighbours a document is still formatted, so a failure is only logged. */
  private inBackground(work: () => Promise<void>): void {
    this.readAt = Infinity;
    void work()
      .catch((error: unknown) => {
        const { connection } = this.workspace;
        if (this.isOpen) connection.console.error(`Reading the files near ${this.path} failed: ${String(error)}`);
      })
      .finally(() => (this.readAt = performance.now()));
  }
}
