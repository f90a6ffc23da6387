/**
 * Long work as a generator that yields after each small part. The server runs it between keys, and drops it at a
 * `yield` if the text has changed. So whatever outlives the work must be consistent at every `yield`.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** About a millisecond of work while the code is still cold. */
export const TOKENS_PER_STEP = 512;

const stepsByFunction = new WeakMap<object, (...args: never[]) => Steps<unknown>>();

/** For a loop over tokens: `if (endsStep(token)) yield;`. Items that cost more take a smaller `perStep`. */
export function endsStep(index: number, perStep = TOKENS_PER_STEP): boolean {
  return index % perStep === perStep - 1;
}

/** Does all the work now. */
export function complete<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** An ordinary, synchronous function whose work `callInSteps` can spread out: `folds: stepwise(findFolds)`. */
export function stepwise<Args extends unknown[], Result>(
  steps: (...args: Args) => Steps<Result>,
): (...args: Args) => Result {
  const atOnce = (...args: Args): Result => complete(steps(...args));
  stepsByFunction.set(atOnce, steps as unknown as (...args: never[]) => Steps<unknown>);
  return atOnce;
}

type Method = (...args: never[]) => unknown;
type Of<Owner, Name extends keyof Owner> = Extract<Owner[Name], Method>;

/** Calls `owner[name]`, if there is such a method: in steps if `stepwise` made it, and otherwise as one step. */
export function* callInSteps<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  ...args: Parameters<Of<Owner, Name>>
): Steps<ReturnType<Of<Owner, Name>> | undefined> {
  const method = owner[name] as Method | undefined;
  const steps = method && stepsByFunction.get(method);
  return (steps ? yield* steps(...args) : method?.apply(owner, args)) as ReturnType<Of<Owner, Name>> | undefined;
}
