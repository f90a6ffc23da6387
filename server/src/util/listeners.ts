/** Ends a subscription. */
export type Disposer = () => void;

/** The subscribers to one kind of event. */
export class Listeners<T> {
  /** Replaced, never changed in place, so that a listener may subscribe or leave during an event. */
  private entries: readonly { listener: (value: T) => void; active: boolean }[] = [];

  /** How many are subscribed. */
  get size(): number {
    return this.entries.length;
  }

  /** Subscribes to later events until the result is called. */
  add(listener: (value: T) => void): Disposer {
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function.');
    const entry = { listener, active: true };
    this.entries = [...this.entries, entry];
    return () => {
      entry.active = false;
      this.entries = this.entries.filter((other) => other !== entry);
    };
  }

  /** Calls every listener in order, even if one throws; the first error is thrown afterwards. */
  fire(value: T): void {
    let errors: unknown[] | undefined;
    for (const { listener, active } of this.entries) {
      try {
        if (active) listener(value);
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    if (errors) throw errors[0];
  }
}
