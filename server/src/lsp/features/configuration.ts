import { knownKits, PLAIN_TEXT_KIT } from '../../kits/registry.js';
import { EditorManager } from '../../settings/editor-manager.js';
import type { Settings } from '../../settings/schema.js';
import {
  ALL_KITS,
  namesSection,
  readClientSettings,
  readSentSettings,
  SECTION,
  type ClientSettings,
} from './client-settings.js';
import { DidChangeConfigurationNotification } from '../protocol.js';
import type { Workspace } from '../workspace.js';

/** How long other messages wait for the editor to say what its settings are. A later answer still counts. */
const PATIENCE_MS = 1000;

const NO_SETTINGS = readClientSettings(null);

/** Keeps `EditorManager` in step with the user's settings, whichever way the editor sends them. */
export class Configuration {
  /** What plug-ins have set. The user's values go on top. */
  private readonly base = new Map<string, Partial<Settings>>();
  private readonly initial: ClientSettings;
  private pushed = NO_SETTINGS;
  private pulled = NO_SETTINGS;
  /** Counts the occasions to read settings, so that an answer to an earlier one is dropped. */
  private round = 0;
  private warned = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    initializationOptions: unknown,
  ) {
    for (const kit of [ALL_KITS, PLAIN_TEXT_KIT.id, ...knownKits().map(({ id }) => id)]) {
      this.base.set(kit, EditorManager.getSettings(kit));
    }
    this.initial = readSentSettings(initializationOptions);
    this.apply();
    workspace.connection.onDidChangeConfiguration(({ settings }) => this.change(settings));
  }

  /** Asks for the settings, and to be told when they change. */
  start(): Promise<void> {
    const { client, connection } = this.workspace;
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      // The library logs a refusal.
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => {});
    }
    return this.pull();
  }

  private async change(settings: unknown): Promise<void> {
    this.pushed = readSentSettings(settings);
    if (this.workspace.client.workspace?.configuration && !namesSection(settings)) return this.pull();
    this.round++;
    this.pulled = NO_SETTINGS;
    this.apply();
  }

  private async pull(): Promise<void> {
    const { client, connection } = this.workspace;
    if (!client.workspace?.configuration) return;
    const round = ++this.round;
    const answered = connection.workspace
      .getConfiguration(SECTION)
      .then((section: unknown) => {
        if (round === this.round) this.pulled = readClientSettings(section);
      })
      .catch((error: Error) => connection.console.warn(`The editor did not give its settings: ${error.message}`))
      .then(() => this.apply());
    await Promise.race([answered, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  }

  private apply(): void {
    const sources = [this.initial, this.pushed, this.pulled];
    for (const [kit, base] of this.base) {
      const values = { ...base };
      for (const { byKit } of sources) Object.assign(values, byKit.get(kit));
      EditorManager.setSettings(values, kit);
    }
    const warnings = new Set(sources.flatMap((source) => source.warnings));
    for (const warning of warnings) if (!this.warned.has(warning)) this.workspace.warn(warning);
    this.warned = warnings;
  }
}
