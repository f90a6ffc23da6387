/**
 * What a token of a brace language does where it stands. The order matters to the range tests below.
 *
 * The tree: the first token of an item (a statement, member, case label, argument, parameter or initializer element) is
 * the parent of the rest of that item. An opening bracket is the parent of its items, of the commas between them and
 * of its closer. A token that is both has the bracket's children two levels down and the rest of the item one level
 * down. Expressions are flat, and so are an `else if` chain and the labels and statements of a switch. A comment has
 * the depth of the token after it. Where `if`, `try` and the like are expressions, each is an item inside its item.
 */
export const enum Role {
  Trivia,
  EndOfText,
  /** A token that fits nowhere. */
  Error,

  DeclaredType,
  DeclaredTypeParameter,
  DeclaredMethod,
  DeclaredConstructor,
  DeclaredField,
  DeclaredEnumConstant,
  DeclaredComponent,
  /** Of a method, constructor, lambda or catch clause. */
  DeclaredParameter,
  DeclaredLocal,
  DeclaredPattern,
  DeclaredLabel,

  /** The last name of a type, or a primitive type, or `var`. */
  TypeName,
  /** An earlier name of a type or annotation: a package or an outer type. */
  TypeQualifier,
  AnnotationName,
  AnnotationElement,
  /** A name or star in a package, import or module declaration. */
  PathName,
  /** A name that starts an operand and is not called. */
  Name,
  /** A name after a dot that is not called. */
  Member,
  /** The name of a called method, or `this` or `super` as a constructor call. */
  Call,
  /** The name after `::`. */
  ReferencedMethod,
  UsedLabel,
  /** A literal, `this`, `super`, the `class` of a class literal, or the `new` after `::`. */
  Value,

  Keyword,
  Modifier,
  /** `if`, `for`, `while`, `switch`, `try`, `catch` or `synchronized`, which a header may follow. */
  HeaderKeyword,
  /** `extends`, `implements`, `permits` or `throws` in a declaration. */
  ClauseKeyword,
  /** `case`, or the `default` of a switch. */
  CaseKeyword,

  Arguments,
  AnnotationArguments,
  Parameters,
  LambdaParameters,
  /** The parenthesis after a `HeaderKeyword`. */
  Header,
  Cast,
  Group,
  /** `[`, of an index or a dimension. */
  Index,
  TypeArguments,
  /** The `<` of a generic method or constructor, in front of its return type or name. */
  MethodTypeParameters,
  /** The `<` in `this.<T>f()`. */
  CallTypeArguments,
  Initializer,
  /** Of a class, interface, enum, record or module. */
  TypeBody,
  /** Of an anonymous class or an enum constant. */
  AnonymousBody,
  MethodBody,
  LambdaBody,
  SwitchBody,
  Block,

  CloseParen,
  CloseHeader,
  CloseCast,
  CloseIndex,
  CloseAngle,
  CloseCallAngle,
  CloseInitializer,
  CloseBlock,

  Binary,
  /** The second or third character of `>>`, `>>>`, `>>=` or `>>>=`. */
  OperatorRest,
  Assign,
  /** The `=` of an annotation's element or of a parameter's default, which some write without spaces. */
  AnnotationAssign,
  TernaryQuestion,
  /** Also the colon of an `assert`. */
  TernaryColon,
  /** Of a lambda or a case. */
  Arrow,
  Prefix,
  Postfix,
  Wildcard,
  Dot,
  DoubleColon,
  Ellipsis,
  At,
  Comma,
  TypeArgumentComma,
  /** Ends a statement. */
  Semicolon,
  /** Inside the header of a `for` or `try`. */
  HeaderSemicolon,
  ForEachColon,
  /** After a case or statement label. */
  LabelColon,
  /** Between a name and its type, as in `size: Int`. */
  TypeColon,
  /** A sign whose meaning depends on the spaces around it, so no rule may touch them: `return@outer`, `@get:Rule`. */
  Joint,

  Count,
}

/** Bits of a token's flags, besides those of `Flag`. */
export const enum ItemFlag {
  /** The item is a statement, member, label or enum constant, not an argument or the like. */
  Statement = 8,
  /** The statement is the braceless body of its parent. */
  Body = 16,
}

export function isDeclaredName(role: Role): boolean {
  return role >= Role.DeclaredType && role <= Role.DeclaredLabel;
}

export function isOpener(role: Role): boolean {
  return role >= Role.Arguments && role <= Role.Block;
}

/** Whether it opens a list of statements or members. */
export function isBlockOpener(role: Role): boolean {
  return role >= Role.TypeBody && role <= Role.Block;
}

export function isCloser(role: Role): boolean {
  return role >= Role.CloseParen && role <= Role.CloseBlock;
}
