import type { TextChange } from './edit.js';

/** Holds offsets into a document. Trackers are brought up to date before any change listener runs. */
export interface Tracker {
  /** Moves the offsets after an edit. Never throws. */
  follow(change: TextChange): void;
  /** Called before a span is replaced in an atomic group. The result is called if that edit has been taken back. */
  remember(start: number, end: number): () => void;
}

/** Where a forward mark at `offset` is after a change. */
export function mapForward(offset: number, { start, oldEnd, newEnd }: TextChange): number {
  return offset < start ? offset : newEnd + Math.max(offset - oldEnd, 0);
}
