import { GuardedRegions } from '../../format/guards/guarded-regions.js';
import type { OpenDocument } from '../documents/open-document.js';
import type { Urgency } from '../scheduler.js';
import type { Feature } from '../workspace.js';

/** Finds a document's guarded lines, and its style where the user is looking, so that the first key does not have to. */
export const readAhead: Feature = (workspace) => {
  const read = (open: OpenDocument, offset: number, urgency: Urgency): void => {
    const steps = open.kit.formatter.readStyleInSteps(open.document, offset, open.options());
    // After an edit, the key reads what is left. A fault is reported by the request that meets it.
    if (open.mayBeFormatted) workspace.inSlices(open, steps, urgency).catch(() => {});
  };
  workspace.opened.add((open) => {
    // From here on they search each slice of text as it is lexed.
    GuardedRegions.of(open.syntax);
    read(open, 0, 'idle');
  });
  workspace.viewed.add(({ open, offset }) => read(open, offset, 'asked'));
  return {};
};
