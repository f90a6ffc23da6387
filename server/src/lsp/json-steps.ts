import { endsStep, type Steps } from '../util/steps.js';

const NUMBERS_PER_STEP = 4096;
const VALUES_PER_STEP = 128;
/** Of a 32-bit number and its comma. */
const LONGEST_NUMBER = 11;
const COMMA = 0x2c;
const ZERO = 0x30;

const encoder = new TextEncoder();
const digits = new Uint8Array(NUMBERS_PER_STEP * LONGEST_NUMBER);

/**
 * A result as JSON in UTF-8. That of a large file runs to megabytes, which `JSON.stringify` would write in one go.
 * A `Uint32Array` is written as an array.
 */
export function* toJsonInSteps(result: object): Steps<Uint8Array[]> {
  const writer = new JsonWriter();
  yield* writer.write(result);
  writer.flush();
  return writer.parts;
}

export function parseJsonParts(parts: readonly Uint8Array[]): object {
  const decoder = new TextDecoder();
  return JSON.parse(parts.map((part) => decoder.decode(part)).join('')) as object;
}

class JsonWriter {
  readonly parts: Uint8Array[] = [];
  private text = '';
  private written = 0;

  *write(value: object): Steps {
    if (value instanceof Uint32Array) return yield* this.writeNumbers(value);
    const isArray = Array.isArray(value);
    const keys = isArray ? undefined : Object.keys(value);
    const members: unknown[] = isArray ? value : Object.values(value);
    this.text += isArray ? '[' : '{';
    for (let i = 0, separator = ''; i < members.length; i++) {
      const member = members[i];
      if (keys && member === undefined) continue;
      this.text += keys ? `${separator}${JSON.stringify(keys[i])}:` : separator;
      separator = ',';
      if (mayBeLong(member)) yield* this.write(member);
      else this.text += JSON.stringify(member ?? null);
      if (endsStep(this.written++, VALUES_PER_STEP)) yield this.flush();
    }
    this.text += isArray ? ']' : '}';
  }

  flush(): void {
    this.parts.push(encoder.encode(this.text));
    this.text = '';
  }

  private *writeNumbers(numbers: Uint32Array): Steps {
    this.text += '[';
    this.flush();
    for (let from = 0; from < numbers.length; from += NUMBERS_PER_STEP) {
      if (from > 0) yield;
      // Each number comes after a comma, which the first does without.
      this.parts.push(digits.slice(from === 0 ? 1 : 0, writeDigits(numbers.subarray(from, from + NUMBERS_PER_STEP))));
    }
    this.text += ']';
  }
}

/** Whether it is a list, or an object that holds one directly. */
function mayBeLong(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return isList(value) || Object.values(value).some(isList);
}

function isList(value: unknown): boolean {
  return value instanceof Uint32Array || (Array.isArray(value) && value.length > 0);
}

/** Fills `digits`, and returns how much of it. */
function writeDigits(numbers: Uint32Array): number {
  let end = 0;
  for (let i = 0; i < numbers.length; i++) {
    let rest = numbers[i];
    digits[end] = COMMA;
    end += 2;
    for (let power = 10; power <= rest; power *= 10) end++;
    let at = end;
    do digits[--at] = ZERO + (rest % 10);
    while ((rest = (rest / 10) >>> 0) > 0);
  }
  return end;
}
