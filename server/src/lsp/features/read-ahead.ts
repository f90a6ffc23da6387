import type { OpenDocument } from '../documents/open-document.js';
import type { Urgency } from '../scheduler.js';
import type { Feature } from '../workspace.js';

/** Learns a document's style where the user is looking, so that the first key there does not have to. */
export const readAhead: Feature = (workspace) => {
  const read = (open: OpenDocument, offset: number, urgency: Urgency): void => {
    const steps = open.kit.formatter.readStyleInSteps(open.document, offset, open.options());
    // After an edit, the key reads what is left. A fault is reported by the request that meets it.
    if (open.mayBeFormatted) workspace.inSlices(open, steps, urgency).catch(() => {});
  };
  workspace.opened.add((open) => read(open, 0, 'idle'));
  workspace.viewed.add(({ open, offset }) => read(open, offset, 'asked'));
  return {};
};
