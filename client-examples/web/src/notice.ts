import { byId } from './dom.js';

const BRIEF_MS = 5000;

const notice = byId('notice');
let timer: number | undefined;

byId('dismiss').addEventListener('click', () => show('', 'news'));

/** News goes away by itself. */
export function tell(message: string): void {
  show(message, 'news');
  timer = window.setTimeout(() => show('', 'news'), BRIEF_MS);
}

/** A failure stays until it is dismissed or replaced. */
export function complain(message: string): void {
  show(message, 'failure');
}

function show(message: string, kind: 'news' | 'failure'): void {
  window.clearTimeout(timer);
  notice.dataset.kind = message && kind;
  byId('notice-text').textContent = message;
}
