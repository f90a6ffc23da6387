import type { Connection, InitializeParams } from 'vscode-languageserver';
import { EditorManager } from '../../settings/editor-manager.js';
import type { SettingsLayer } from '../../settings/resolve.js';
import { Listeners } from '../../util/listeners.js';
import type { OpenDocument } from './open-document.js';
import { DidChangeWatchedFilesNotification, DidChangeWorkspaceFoldersNotification } from '../protocol.js';
import type { HostFiles, HostSettings } from '../host.js';

const WATCHED = [
  '**/.editorconfig',
  '**/eclipse-formatter.xml',
  '**/.settings/org.eclipse.jdt.core.prefs',
  '**/{pom.xml,*.gradle,*.gradle.kts}',
  '**/.idea/codeStyles/*.xml',
  '**/.vscode/settings.json',
];

/** A key goes by what the disk showed this recently, so that typing does not wait for it. */
const RECENT_MS = 1000;

/** Gives documents the settings of their project's own files. */
export class ProjectFiles {
  /** Fires when the editor reports a change that may alter them. */
  readonly changed = new Listeners<void>();
  private readonly settings: HostSettings | undefined;
  private readonly isIgnored: ((path: string) => boolean) | undefined;
  private readonly applied = new WeakMap<OpenDocument, readonly SettingsLayer[]>();
  private checkedAt = new WeakMap<OpenDocument, number>();
  private readonly folders = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly params: InitializeParams,
    private readonly files: HostFiles | undefined,
    warn: (message: string) => void,
  ) {
    this.settings = files?.createProjectSettings(warn);
    this.isIgnored = files?.createIgnoreTest?.(warn);
    const { workspaceFolders, rootUri, rootPath } = params;
    const uris = Array.isArray(workspaceFolders) ? workspaceFolders.map((folder) => folder?.uri) : [rootUri];
    for (const uri of uris) this.folders.add(this.folderPath(uri));
    if (files && !rootUri && typeof rootPath === 'string') this.folders.add(files.asFolder(rootPath));

    this.changed.add(() => (this.checkedAt = new WeakMap()));
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      for (const { uri } of event.removed) this.folders.delete(this.folderPath(uri));
      for (const { uri } of event.added) this.folders.add(this.folderPath(uri));
      this.changed.fire();
    });
    connection.onDidChangeWatchedFiles(() => {
      this.settings?.invalidate();
      this.changed.fire();
    });
  }

  /** Asks the editor to report changes, if it can. Otherwise they are noticed at the next request. */
  watch(): void {
    if (!this.files || !this.params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    // The library logs a refusal.
    this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  }

  /** Brings the document's project settings up to date with the disk. */
  async applyTo(open: OpenDocument): Promise<void> {
    if (open.path === undefined || !this.settings) return;
    open.isIgnored = this.isIgnored?.(open.path) ?? false;
    const layers = await this.settings.layersFor(open.path, open.kit.id, this.folderOf(open.path));
    this.checkedAt.set(open, performance.now());
    if (this.applied.get(open) === layers) return;
    this.applied.set(open, layers);
    EditorManager.setDocumentSettings(open.document, layers);
  }

  /** Whether the document's settings were brought up to date a moment ago, and no change has been reported since. */
  isRecent(open: OpenDocument): boolean {
    return performance.now() - (this.checkedAt.get(open) ?? -Infinity) < RECENT_MS;
  }

  /** The innermost workspace folder that holds `path`. */
  folderOf(path: string): string | undefined {
    let innermost = '';
    for (const folder of this.folders) {
      if (folder.length > innermost.length && path.startsWith(folder)) innermost = folder;
    }
    return innermost || undefined;
  }

  /** Empty for a folder that is not local. */
  private folderPath(uri: unknown): string {
    const path = typeof uri === 'string' && this.files?.pathOf(uri);
    return (path && this.files?.asFolder(path)) || '';
  }
}
