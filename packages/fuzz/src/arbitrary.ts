import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { type Choices, type Draw, randomChoices } from "./choices.js";
import { invalidValues } from "./invalid.js";
import { type FuzzOptions, planFor } from "./plan.js";
import { blankTape, recording, replaying, simplerTapes, type Tape } from "./tape.js";
import { validValues } from "./valid.js";

/** Values that the schema accepts. Throws a `DiagnosticError` if it is wrong or has no value. */
export function arbitrary<T = unknown>(schema: unknown, options: FuzzOptions = {}): Arbitrary<T> {
  return new TapedArbitrary(validValues(planFor(schema, options)) as Draw<T>);
}

/** Values with exactly one mistake. Also throws if the schema accepts everything. */
export function invalidArbitrary(schema: unknown, options: FuzzOptions = {}): Arbitrary<unknown> {
  return new TapedArbitrary(invalidValues(planFor(schema, options)));
}

/** Shrinks the decisions behind a value, so a shrunk value keeps every promise of a drawn one. */
class TapedArbitrary<T> extends Arbitrary<T> {
  constructor(private readonly draw: Draw<T>) {
    super();
  }

  generate(random: Random): Value<T> {
    return this.record(randomChoices(random.nextBigInt(0n, 2n ** 64n - 1n)));
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(_value: T, tape: unknown): Stream<Value<T>> {
    if (!tape) return Stream.nil();
    return new Stream(simplerTapes(tape as Tape)).map((simpler) => this.record(replaying(simpler)));
  }

  private record(source: Choices): Value<T> {
    const tape = blankTape();
    return new Value(this.draw(recording(source, tape)), tape);
  }
}
