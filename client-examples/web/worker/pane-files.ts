import type { HostFiles, HostSettings } from '../../../server/src/lsp/host.js';
import { SettingsFile } from '../../../server/src/project/settings-files.js';

const PATH = '/.editorconfig';

/** A project whose only file is the `.editorconfig` in the page's pane. */
export class PaneFiles implements HostFiles {
  private file: SettingsFile | undefined;
  private warn: (message: string) => void = () => {};

  setEditorconfig(text: string): void {
    this.file = text.trim() === '' ? undefined : new SettingsFile(PATH, text, this.warn);
  }

  pathOf(uri: string): string {
    return new URL(uri).pathname;
  }

  asFolder(path: string): string {
    return path.endsWith('/') ? path : `${path}/`;
  }

  createProjectSettings(warn: (message: string) => void): HostSettings {
    this.warn = warn;
    return {
      layersFor: async (path, kitId) => {
        const { file } = this;
        if (!file) return NO_LAYERS;
        const { readEditorconfig } = await import('../../../server/src/project/editorconfig.js');
        return readEditorconfig([file], path, kitId).layers;
      },
      // Each text is a new file, so nothing is out of date.
      invalidate() {},
    };
  }
}

const NO_LAYERS = [] as const;
