import { SimpleFormatter } from '../format/simple-formatter.js';
import type { Disposer } from '../text/edit.js';
import { JSON_KIT, JSON_LINES_KIT } from './json/kit.js';
import type { Kit } from './kit.js';
import { HTML_KIT, XML_KIT } from './markup/kit.js';

/** Serves every file that no other kit claims. */
export const PLAIN_TEXT_KIT: Kit = { id: 'plaintext', extensions: [], formatter: new SimpleFormatter('plaintext') };

const kits: Kit[] = [JSON_KIT, JSON_LINES_KIT, XML_KIT, HTML_KIT];

/** Adds a language. It takes the place of an earlier kit with the same id or file endings. */
export function registerKit(kit: Kit): Disposer {
  kits.unshift(kit);
  return () => {
    if (kits.includes(kit)) kits.splice(kits.indexOf(kit), 1);
  };
}

export function getKits(): readonly Kit[] {
  return kits;
}

/** The kit that an id or one of its aliases names. */
export function kitForLanguage(languageId: string): Kit | undefined {
  const id = languageId.toLowerCase();
  return [...kits, PLAIN_TEXT_KIT].find((kit) => kit.id === id || kit.aliases?.includes(id));
}

export function kitForFileName(fileName: string): Kit | undefined {
  const name = fileName.toLowerCase();
  return kits.find((kit) => kit.extensions.some((extension) => name.endsWith(extension)));
}

/** A known file name decides, since some editors send a wrong language id. */
export function chooseKit(languageId: string, fileName: string): Kit {
  return kitForFileName(fileName) ?? kitForLanguage(languageId) ?? PLAIN_TEXT_KIT;
}
