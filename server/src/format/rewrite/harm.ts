/** What a rewrite has changed that it must not, and where in the document. */
export interface Harm {
  readonly what: string;
  readonly offset: number;
}

/** Compares a document with what formatting has made of it. */
export type RewriteCheck = (edited: string) => Harm | undefined;
