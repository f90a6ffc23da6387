/** Indentation services for one kit. */
export class Formatter {
  constructor(readonly kit: string) {}
}
