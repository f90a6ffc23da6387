import { unicodePattern } from '../../../util/unicode-pattern.js';
import type { Code } from './code.js';

const capitalIn = unicodePattern(/^[^A-Za-z]*[A-Z]/, () => /^\P{L}*\p{Lu}/u);

const enum Casing {
  /** `java` */
  Lower,
  /** `toString` */
  Camel,
  /** `MAX`, but also `URL` */
  Upper,
  /** `String`, `R` */
  Title,
}

/**
 * How many of the names at `positions` are a qualified type and the static member after it, as far as their casing
 * tells: four of `java.util.List.of.x`, and none of `list.size`.
 */
export function typePrefixLength(code: Code, positions: readonly number[]): number {
  let length = 0;
  let isAfterUpper = false;
  for (let index = 0; index < positions.length; index++) {
    const casing = casingOf(code.textAt(positions[index]));
    if (casing === Casing.Title) length = index + 1;
    else if (length > 0) return index + 1;
    else if (casing === Casing.Upper) isAfterUpper = true;
    else if (casing === Casing.Camel || isAfterUpper) return 0;
  }
  return length;
}

function casingOf(name: string): Casing {
  if (!capitalIn(name).test(name)) return name === name.toLowerCase() ? Casing.Lower : Casing.Camel;
  return name.length === 1 || name !== name.toUpperCase() ? Casing.Title : Casing.Upper;
}
