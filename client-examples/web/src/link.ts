import { LANGUAGES, STYLES } from './languages.js';

/** All that a link holds. */
export interface Shared {
  readonly language: string;
  readonly style: string;
  readonly editorconfig: string;
  readonly text: string;
}

/** After it comes `Shared` as JSON, deflated, in base64url. */
const PREFIX = '#v1=';

/** An issue on GitHub holds 65,536 characters. */
const LONGEST_FRAGMENT = 60_000;

/** A short fragment can unpack to a thousand times its size. */
const MOST_BYTES = 500_000;

const FORMAT = 'deflate';

export class LinkError extends Error {}

export async function toFragment(shared: Shared): Promise<string> {
  const tooLong = new LinkError('This is too much text for a link. Cut it down to the lines that matter.');
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_BYTES) throw tooLong;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream(FORMAT))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (fragment.length > LONGEST_FRAGMENT) throw tooLong;
  return fragment;
}

export async function fromFragment(fragment: string): Promise<Shared> {
  if (fragment.length > LONGEST_FRAGMENT) throw tooLarge();
  if (!fragment.startsWith(PREFIX)) throw new LinkError('This link was not made by this playground.');
  let fields: Partial<Record<keyof Shared, unknown>>;
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    fields = { ...(JSON.parse(await unpack(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)))) as object) };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('This link is broken. It may have been cut short.');
  }
  const read = (name: keyof Shared, allowed?: readonly string[]): string => {
    const value = fields[name];
    if (typeof value === 'string' && (!allowed || allowed.includes(value))) return value;
    throw new LinkError(`This link is broken: its ${name} is missing or unknown.`);
  };
  const languages = LANGUAGES.map(({ id }) => id);
  return {
    language: read('language', languages),
    style: read('style', STYLES),
    editorconfig: read('editorconfig'),
    text: read('text'),
  };
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream(FORMAT)).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MOST_BYTES) throw tooLarge();
    parts.push(part.value);
  }
  return new Blob(parts).text();
}

function tooLarge(): LinkError {
  return new LinkError('This link holds too much text to open.');
}
