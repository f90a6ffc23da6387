/** A huge document's memory is not held on to. */
const LARGEST_KEPT = 8 * 1024 * 1024;

/**
 * Keeps one buffer for its next user. Fresh memory costs a page fault every 4 kB and brings the next full collection
 * nearer, which together can take as long as the formatting.
 */
export class SpareBuffer {
  private spare: ArrayBuffer | undefined;

  /** A buffer of at least `byteLength` bytes, of which those from `zeroFrom` on are zero. */
  take(byteLength: number, zeroFrom = byteLength): ArrayBuffer {
    const { spare } = this;
    // Its next user may need more, and pages that nobody touches cost nothing.
    if (!spare) return new ArrayBuffer(byteLength + (byteLength >> 3));
    if (spare.byteLength < byteLength) {
      return new ArrayBuffer(Math.max(byteLength, Math.min(4 * byteLength, LARGEST_KEPT)));
    }
    this.spare = undefined;
    if (zeroFrom < byteLength) new Uint8Array(spare).fill(0, zeroFrom, byteLength);
    return spare;
  }

  /** Takes back a buffer that nothing will use any more. */
  giveBack(buffer: ArrayBuffer): void {
    if (buffer.byteLength > (this.spare?.byteLength ?? 0) && buffer.byteLength <= LARGEST_KEPT) this.spare = buffer;
  }
}
