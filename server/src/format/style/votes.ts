/** A habit takes this many samples, of which this share agree. */
export const MIN_SAMPLES = 5;
const CLEAR_MAJORITY = 0.6;

/** Counts how often each way of doing one thing occurs. */
export class Votes<T> {
  private readonly values: T[] = [];
  private readonly counts: number[] = [];
  total = 0;
  /** Samples that show no way of their own, such as an unindented line. Formatting will give them one. */
  abstentions = 0;

  add(value: T, times = 1): void {
    if (times === 0) return;
    const index = this.values.indexOf(value);
    if (index < 0) {
      this.values.push(value);
      this.counts.push(times);
    } else {
      this.counts[index] += times;
    }
    this.total += times;
  }

  /** Adds the votes of `other`, each with `weight`. */
  addAll(other: Votes<T>, weight = 1): void {
    other.forEach((value, count) => this.add(value, count * weight));
    this.abstentions += other.abstentions * weight;
  }

  forEach(visit: (value: T, count: number) => void): void {
    for (let i = 0; i < this.values.length; i++) visit(this.values[i], this.counts[i]);
  }

  countOf(value: T): number {
    const index = this.values.indexOf(value);
    return index < 0 ? 0 : this.counts[index];
  }

  /** Of `candidates`, the one with more votes than any other, if there is one. */
  commonestOf(candidates: readonly T[]): T | undefined {
    const most = Math.max(...candidates.map((value) => this.countOf(value)));
    const winners = candidates.filter((value) => this.countOf(value) === most);
    return most > 0 && winners.length === 1 ? winners[0] : undefined;
  }

  /** The value that enough samples clearly prefer, if there is one. */
  habit(minSamples = MIN_SAMPLES, majority = CLEAR_MAJORITY): T | undefined {
    if (this.total < minSamples) return undefined;
    for (let i = 0; i < this.counts.length; i++) if (this.counts[i] >= this.total * majority) return this.values[i];
    return undefined;
  }
}

/** The votes of some text, by topic. A topic has the name of the setting that it decides, if there is one. */
export class Tally {
  readonly topics = new Map<string, Votes<unknown>>();

  /** The votes on a topic, to add to. */
  on<T>(topic: string): Votes<T> {
    let votes = this.topics.get(topic);
    if (!votes) this.topics.set(topic, (votes = new Votes()));
    return votes as Votes<T>;
  }

  /** The votes on a topic, if it has come up. */
  find<T>(topic: string): Votes<T> | undefined {
    return this.topics.get(topic) as Votes<T> | undefined;
  }

  addAll(other: Tally): this {
    other.topics.forEach((votes, topic) => this.on(topic).addAll(votes));
    return this;
  }
}
