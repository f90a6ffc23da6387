// Connects the page's controls, the editor and the client.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintKeymap } from '@codemirror/lint';
import { Compartment, EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { Client } from './client/client.js';
import { Colours } from './client/colours.js';
import { Formatting } from './client/formatting.js';
import { afterPause, byId, element } from './dom.js';
import { explain } from './explanation.js';
import { LANGUAGES, STYLES, type Language } from './languages.js';
import { fromFragment, LinkError, toFragment, type Shared } from './link.js';
import { complain, tell } from './notice.js';
import { showProblems } from './problems.js';
import { typeSample } from './typist.js';

const PAUSE_MS = 120;

const languageMenu = byId<HTMLSelectElement>('language');
const styleMenu = byId<HTMLSelectElement>('style');
const editorconfig = byId<HTMLTextAreaElement>('editorconfig');
const [typeButton, formatButton, compareButton] = ['type', 'format', 'compare'].map((id) => byId(id));
languageMenu.append(...LANGUAGES.map(({ id, label }) => new Option(label, id)));
styleMenu.append(...STYLES.map((style) => new Option(style)));

let lastFormatting: { before: Text; after: Text } | undefined;
let typist: AbortController | undefined;
/** While the text is only ours, another language brings its own sample. The user's text is kept. */
let isSample = true;

const client = new Client({
  diagnostics: (found) => showProblems(view, found),
  warning: (message) => byId('warnings').append(element('li', message.replace(/^\/\.editorconfig: /, ''))),
  failure: complain,
});
const colours = new Colours(client);
const formatting = new Formatting(client, (before, after) => (lastFormatting = { before, after }));
const editable = new Compartment();
const view = new EditorView({
  doc: LANGUAGES[0].sample,
  parent: byId('editor'),
  extensions: [
    // First, so that the server hears of a change before anything is asked about it.
    EditorView.updateListener.of(onUpdate),
    formatting.extension,
    colours.extension,
    history(),
    lineNumbers(),
    highlightActiveLineGutter(),
    editable.of(EditorState.readOnly.of(true)),
    keymap.of([
      { key: 'Mod-Enter', run: () => (void format(), true) },
      ...defaultKeymap,
      ...historyKeymap,
      ...lintKeymap,
    ]),
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
  ],
});

const refreshPanels = afterPause(PAUSE_MS, () => {
  void explain(client, view);
  if (isComparing()) void compare();
});

function onUpdate({ docChanged, selectionSet, changes, state, transactions }: ViewUpdate): void {
  if (docChanged) client.change(changes);
  if (docChanged || selectionSet) refreshPanels();
  const isByUser = transactions.some((each) => ['input', 'delete', 'undo'].some((kind) => each.isUserEvent(kind)));
  if (isByUser && !typist) isSample = false;
  formatButton.textContent = state.selection.main.empty ? 'Format' : 'Format selection';
}

function language(): Language {
  return LANGUAGES[languageMenu.selectedIndex];
}

function replaceText(insert: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert };
  view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, annotations: isolateHistory.of('full') });
}

function openDocument(): void {
  const { id, fileName, hasStyles } = language();
  styleMenu.disabled = !hasStyles;
  byId('file-name').textContent = fileName;
  showProblems(view, []);
  client.open(fileName, id, view.state.doc);
  sendSettings();
}

function sendSettings(): void {
  byId('warnings').replaceChildren();
  // With no editor to take an indent from, the text keeps its own.
  client.configure({ indentFrom: 'file', ...(language().hasStyles && { style: styleMenu.value }) });
  client.setEditorconfig(editorconfig.value);
  void colours.refresh(view);
  refreshPanels();
}

async function format(): Promise<void> {
  const { selection } = view.state;
  const changes = await formatting.format(view, selection.main.empty ? undefined : selection.main);
  if (changes?.empty) tell('Formatting changes nothing here.');
}

function isComparing(): boolean {
  return compareButton.getAttribute('aria-pressed') === 'true';
}

function setComparing(isOn: boolean): void {
  compareButton.setAttribute('aria-pressed', String(isOn));
  byId('comparison').hidden = !isOn;
  byId('editor').hidden = isOn;
  if (isOn) void compare();
  else view.focus();
}

async function compare(): Promise<void> {
  const { showComparison } = await import('./comparison.js');
  const { doc } = view.state;
  const changes = await formatting.changesFor(doc);
  if (!changes) return;
  if (!changes.empty) showComparison(doc, changes.apply(doc), 'The text as it is, and as Format would leave it.');
  else if (lastFormatting?.after.eq(doc)) {
    showComparison(lastFormatting.before, doc, 'What the last formatting changed.');
  } else showComparison(doc, doc, 'Formatting changes nothing here.');
}

async function startTyping(): Promise<void> {
  const own = (typist = new AbortController());
  typeButton.textContent = 'Stop typing';
  isSample = true;
  setComparing(false);
  await typeSample(view, formatting, language().sample, own.signal);
  if (typist === own) stopTyping();
}

function stopTyping(): void {
  typist?.abort();
  typist = undefined;
  typeButton.textContent = 'Type the sample';
}

async function share(): Promise<void> {
  const text = view.state.doc.toString();
  const shared: Shared = { language: language().id, style: styleMenu.value, editorconfig: editorconfig.value, text };
  window.history.replaceState(null, '', await toFragment(shared));
  try {
    await navigator.clipboard.writeText(location.href);
    tell('The link is copied. It holds the text and the settings.');
  } catch {
    tell('The link is in the address bar. It holds the text and the settings.');
  }
}

async function followLink(): Promise<void> {
  if (location.hash === '') return;
  const shared = await fromFragment(location.hash);
  stopTyping();
  languageMenu.value = shared.language;
  styleMenu.value = shared.style;
  editorconfig.value = shared.editorconfig;
  isSample = false;
  replaceText(shared.text);
  openDocument();
}

function reportLinkError(error: unknown): void {
  if (!(error instanceof LinkError)) throw error;
  complain(error.message);
}

languageMenu.addEventListener('change', () => {
  stopTyping();
  if (isSample) replaceText(language().sample);
  openDocument();
});
styleMenu.addEventListener('change', sendSettings);
editorconfig.addEventListener('input', sendSettings);
typeButton.addEventListener('click', () => (typist ? stopTyping() : void startTyping()));
formatButton.addEventListener('click', () => (stopTyping(), void format()));
compareButton.addEventListener('click', () => setComparing(!isComparing()));
byId('share').addEventListener('click', () => void share().catch(reportLinkError));
window.addEventListener('hashchange', () => void followLink().catch(reportLinkError));
view.dom.addEventListener('pointerdown', stopTyping);
// Whoever started the typing by keyboard may want to move on to another control.
view.dom.addEventListener('keydown', ({ key }) => key === 'Tab' || key === 'Shift' || stopTyping(), { capture: true });

openDocument();
await Promise.all([followLink().catch(reportLinkError), client.started()]);
view.dispatch({ effects: editable.reconfigure([]) });
document.body.removeAttribute('aria-busy');
// On a phone, the focus would bring up a keyboard that covers half of the page.
if (matchMedia('(pointer: fine)').matches) view.focus();
