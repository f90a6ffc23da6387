/**
 * Keeps one buffer for its next user. Fresh memory costs a page fault every 4 kB and brings the next full collection
 * nearer, which adds up to a fifth of a run over many files.
 */
export class SpareBuffer {
  /** Weak, so that a huge document's memory is not held for ever. */
  private spare: WeakRef<ArrayBuffer> | undefined;

  /** A buffer that starts with at least `byteLength` zeros. */
  take(byteLength: number): ArrayBuffer {
    const buffer = this.spare?.deref();
    if (!buffer || buffer.byteLength < byteLength) return new ArrayBuffer(byteLength);
    this.spare = undefined;
    new Uint8Array(buffer, 0, byteLength).fill(0);
    return buffer;
  }

  /** Takes back a buffer that nothing will use any more. */
  giveBack(buffer: ArrayBuffer): void {
    if (buffer.byteLength > (this.spare?.deref()?.byteLength ?? 0)) this.spare = new WeakRef(buffer);
  }
}
