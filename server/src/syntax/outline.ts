import type { Span } from '../text/edit.js';

/** From the first character of the construct to just after its last. */
export interface Fold extends Span {
  kind?: 'comment' | 'imports' | 'region';
  /** Whether the last line holds a closing bracket or tag, which stays in view. */
  keepsLastLine?: boolean;
  description?: string;
}

export type SymbolKind =
  | 'module'
  | 'package'
  | 'class'
  | 'interface'
  | 'enum'
  | 'struct'
  | 'enumMember'
  | 'constructor'
  | 'method'
  | 'function'
  | 'field'
  | 'constant'
  | 'property'
  | 'object'
  | 'array'
  | 'string'
  | 'number'
  | 'boolean'
  | 'null';

export interface OutlineSymbol extends Span {
  name: string;
  detail?: string;
  kind: SymbolKind;
  deprecated?: boolean;
  nameSpan: Span;
  children: OutlineSymbol[];
}

export interface Occurrence extends Span {
  access: 'read' | 'write' | 'text';
}

export interface Problem extends Span {
  message: string;
  severity: 'error' | 'warning';
}
