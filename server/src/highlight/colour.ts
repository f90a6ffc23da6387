/** The standard semantic token types that Plumbline uses. */
export const TOKEN_TYPES = [
  'namespace',
  'type',
  'class',
  'enum',
  'interface',
  'struct',
  'typeParameter',
  'parameter',
  'variable',
  'property',
  'enumMember',
  'method',
  'decorator',
  'macro',
  'keyword',
  'modifier',
  'comment',
  'string',
  'number',
  'regexp',
  'operator',
] as const;

export const TOKEN_MODIFIERS = [
  'declaration',
  'static',
  'readonly',
  'abstract',
  'deprecated',
  'documentation',
] as const;

export type TokenType = (typeof TOKEN_TYPES)[number];
export type TokenModifier = (typeof TOKEN_MODIFIERS)[number];

/** The attributes of a highlight. Each modifier is a key of its own, so that a merging bag adds them up. */
export type Colour = Readonly<{ type: TokenType } & Partial<Record<TokenModifier, boolean>>>;

/** The bit of each modifier, in the order of `TOKEN_MODIFIERS`. */
export const enum Modifier {
  Declaration = 1,
  Static = 2,
  Readonly = 4,
  Abstract = 8,
  Deprecated = 16,
  Documentation = 32,
}

const colours = new Map<TokenType, Colour[]>(TOKEN_TYPES.map((type) => [type, []]));

/** The one shared attribute object for a type and a set of `Modifier` bits. */
export function colour(type: TokenType, modifiers = 0): Colour {
  const byModifiers = colours.get(type) as Colour[];
  return (byModifiers[modifiers] ??= Object.freeze({
    type,
    ...Object.fromEntries(TOKEN_MODIFIERS.filter((_, bit) => modifiers & (1 << bit)).map((name) => [name, true])),
  }));
}
