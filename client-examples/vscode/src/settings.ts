import { workspace } from 'vscode';

export const SECTION = 'plumbline';
export const SERVER_SECTION = `${SECTION}.server`;

/** What the server is started with. */
export interface ServerSettings {
  readonly languages: readonly string[];
  readonly plugins: readonly string[];
}

export function readServerSettings(): ServerSettings {
  const settings = workspace.getConfiguration(SERVER_SECTION);
  const list = (name: string): string[] => {
    const value = settings.get<unknown>(name);
    return Array.isArray(value) ? value.map(String) : [];
  };
  return { languages: list('languages'), plugins: list('plugins') };
}

/** The section as the server reads it: the general values, and under a language's id those that differ for it. */
export function readSection(languages: readonly string[]): Record<string, unknown> {
  const general = valuesFor(undefined);
  const section = { ...general };
  for (const languageId of languages) {
    const own = Object.entries(valuesFor(languageId)).filter(([name, value]) => value !== general[name]);
    if (own.length > 0) section[languageId] = Object.fromEntries(own);
  }
  return section;
}

function valuesFor(languageId: string | undefined): Record<string, unknown> {
  const values = workspace.getConfiguration(undefined, languageId ? { languageId } : null).get<object>(SECTION) ?? {};
  // An unset value is null, and the extension's own settings are objects.
  return Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value !== 'object'));
}
