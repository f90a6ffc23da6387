/** Node's `Buffer`, as far as the reader of `.editorconfig` uses it. */
class Bytes extends Uint8Array {
  override toString(_encoding?: 'utf8', start?: number, end?: number): string {
    return new TextDecoder().decode(this.subarray(start, end));
  }
}

export const Buffer = {
  from(text: string, encoding?: 'base64'): Uint8Array {
    return new Bytes(encoding ? Array.from(atob(text), (byte) => byte.charCodeAt(0)) : new TextEncoder().encode(text));
  },
};
