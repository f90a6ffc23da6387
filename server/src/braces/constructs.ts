// The names that the list settings take. `as-typed/` and `body-kind.ts` recognise them in code.

/** What a pair of braces holds. */
export const BODY_KINDS = [
  'type',
  'enum',
  'record',
  'annotation',
  'anonymous',
  'method',
  'constructor',
  'lambda',
  'block',
  'switch',
  'case',
] as const;

export type BodyKind = (typeof BODY_KINDS)[number];

/** Where a statement can go on in another line. A `creation` is `new`, `this(…)`, `super(…)` or an enum constant. */
const WRAPPABLE = [
  'arguments',
  'creations',
  'annotations',
  'parameters',
  'resources',
  'chains',
  'operators',
  'assignments',
  'clauses',
  'initializers',
] as const;

export type Wrappable = (typeof WRAPPABLE)[number];

/** Gaps within a line. */
const GAPS = [
  'before-comma',
  'after-comma',
  'type-argument-comma',
  'before-semicolon',
  'after-semicolon',
  'assignment-operator',
  'binary-operator',
  'unary-operator',
  'conditional-operator',
  'colon',
  'type-colon',
  'arrow',
  'double-colon',
  'at-sign',
  'ellipsis',
  'wildcard',
  'angle-brackets',
  'square-brackets',
  'before-brace',
  'inside-braces',
  'after-brace',
  'initializer-padding',
  'empty-parens',
  'before-closing-paren',
  'before-group',
  'before-annotation-paren',
  'keyword-parens',
  'method-parens',
  'constructor-parens',
  'record-parens',
  'enum-constant-parens',
] as const;

export type Gap = (typeof GAPS)[number];

const LINES = ['blank-lines', 'margin-comments', 'empty-comment-lines', 'case-statements', 'one-line-blocks'] as const;

export type Construct =
  Gap | (typeof LINES)[number] | `${BodyKind}-braces` | `wrapped-${Wrappable}` | `long-${Wrappable}`;

export const CONSTRUCTS: readonly Construct[] = [
  ...GAPS,
  ...LINES,
  ...BODY_KINDS.map((kind) => `${kind}-braces` as const),
  ...WRAPPABLE.map((kind) => `wrapped-${kind}` as const),
  ...WRAPPABLE.map((kind) => `long-${kind}` as const),
];
