import fc from 'fast-check';

/** A span that does not know the text's length yet: a place, and mostly a small size. */
export const anySpan = fc.record({
  place: fc.nat({ max: 1_000_000 }),
  size: fc.oneof(
    { weight: 2, arbitrary: fc.constant(0) },
    { weight: 8, arbitrary: fc.nat({ max: 6 }) },
    { weight: 1, arbitrary: fc.integer({ min: 7, max: 3000 }) },
  ),
});

export const anyEdit = fc.record({ span: anySpan, inserted: fc.nat({ max: 5 }) });

export function fit({ place, size }, length: number) {
  const start = place % (length + 1);
  return { start, end: Math.min(start + size, length) };
}

/** The model of a mark: a removal collapses it, and then an insertion pushes it if it is forward. */
export function moved(offset: number, bias, { start, end }, inserted: number): number {
  const collapsed = offset <= start ? offset : Math.max(start, offset - (end - start));
  return collapsed > start || (collapsed === start && bias === 'forward') ? collapsed + inserted : collapsed;
}

/** Makes the edits in an atomic group that then fails. */
export function editAndRollBack(document, edits) {
  const failure = new Error('roll back');
  try {
    document.runAtomic(() => {
      for (const { span, inserted } of edits) {
        const { start, end } = fit(span, document.length);
        document.replace(start, end, 'y'.repeat(inserted));
      }
      throw failure;
    });
  } catch (error) {
    if (error !== failure) throw error;
  }
}
