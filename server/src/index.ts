export type { Disposer, Edit, Span, TextChange } from './text/edit.js';
export { EditorDocument, type DocumentOptions, type Position, type Range } from './text/editor-document.js';
export { LimitError } from './text/limits.js';
export type { LineElement, RootElement } from './text/line-elements.js';
export type { Bias, Mark } from './text/mark.js';
