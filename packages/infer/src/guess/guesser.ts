import type { Hints } from "../hints.js";
import { addRecord, type SummaryOptions } from "../summary/add.js";
import type { Summary } from "../summary/summary.js";
import { guessSummary } from "./guess-hints.js";
import { guessingLate, type RecordAdder } from "./late-guesses.js";
import { endsFirstPart, firstPartOf, type GuessSettings, sampleOf, sampleSize } from "./sample.js";

/** Summarizes records under the hints that they suggest. It holds back the first ones to guess from. */
export class Guesser {
  /** Set once the first guesses are made. It lacks the records that wait for later ones. */
  summary: Summary | undefined;
  /** Set it if the input is known to exceed the sample. That saves time, and changes no guess. */
  isLong = false;
  private readonly held: unknown[] = [];
  private size = 0;
  private late: RecordAdder | undefined;

  constructor(
    private readonly hints: Partial<Hints>,
    private readonly options: GuessSettings & Pick<SummaryOptions, "extensions">,
  ) {}

  /** How many more values the sample can take. */
  get room(): number {
    return sampleSize - this.size;
  }

  /** Returns true if the summary changed. */
  add(record: unknown): boolean {
    if (this.late) return this.late.add(record);
    const { value, size } = sampleOf(record, this.room);
    this.size += size;
    if (this.room <= 0) {
      this.start([value]);
      this.add(record);
      return true;
    }
    this.held.push(value);
    if (this.isLong && endsFirstPart(this.held.length, this.size)) this.start([]);
    return this.summary !== undefined;
  }

  /** Makes the first guesses for a long input. `preview` shows records that will be added later. */
  start(preview: readonly unknown[]): Summary {
    const sample = firstPartOf([...this.held, ...preview]);
    const summary = guessSummary(sample, this.hints, { ...this.options, isCut: true });
    const late = guessingLate(summary, sample, this.options);
    for (const [index, record] of this.held.splice(0).entries()) {
      if (index < sample.length) addRecord(summary, record);
      else late.add(record);
    }
    this.summary = summary;
    this.late = late;
    return summary;
  }

  /** The summary of all records. */
  finish(): Summary {
    this.late?.finish();
    this.summary ??= guessSummary(this.held, this.hints, this.options);
    for (const record of this.held.splice(0)) addRecord(this.summary, record);
    return this.summary;
  }
}
