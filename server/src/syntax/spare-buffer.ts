/** A huge document's memory is not held on to. */
const LARGEST_KEPT = 8 * 1024 * 1024;
/** One for a document, and one for the copy or the neighbour that is read while it is formatted. */
const MOST_KEPT = 2;

/**
 * Keeps buffers for their next users. Fresh memory costs a page fault every 4 kB and brings the next full collection
 * nearer, which together can take as long as the formatting.
 */
export class SpareBuffer {
  /** In the order in which they came back. The last is the likeliest to be in the processor's cache. */
  private readonly spares: ArrayBuffer[] = [];

  /** A buffer of at least `byteLength` bytes, of which those from `zeroFrom` on are zero. */
  take(byteLength: number, zeroFrom = byteLength): ArrayBuffer {
    const { spares } = this;
    // Its next user may need more, and pages that nobody touches cost nothing.
    if (spares.length === 0) return new ArrayBuffer(byteLength + (byteLength >> 3));
    const index = spares.findLastIndex((spare) => spare.byteLength >= byteLength);
    if (index < 0) return new ArrayBuffer(Math.max(byteLength, Math.min(4 * byteLength, LARGEST_KEPT)));
    const [spare] = spares.splice(index, 1);
    if (zeroFrom < byteLength) new Uint8Array(spare).fill(0, zeroFrom, byteLength);
    return spare;
  }

  /** Takes back a buffer that nothing will use any more. */
  giveBack(buffer: ArrayBuffer): void {
    const { spares } = this;
    if (buffer.byteLength === 0 || buffer.byteLength > LARGEST_KEPT || spares.includes(buffer)) return;
    if (spares.push(buffer) <= MOST_KEPT) return;
    const smallest = spares.reduce((least, spare) => (spare.byteLength < least.byteLength ? spare : least));
    spares.splice(spares.indexOf(smallest), 1);
  }
}
