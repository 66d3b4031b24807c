import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { invalidValues } from "./invalid.js";
import { createFuzzPlan, type FuzzOptions } from "./plan.js";
import { type Choices, type Draw, randomChoices } from "./random/choices.js";
import { blankTape, recording, replaying, simplerTapes, type Tape } from "./random/tape.js";
import { validValues } from "./valid.js";

/**
 * A fast-check arbitrary of values that the schema accepts. Throws a `DiagnosticError` if the
 * schema is wrong or has no value.
 *
 * @example
 * fc.assert(fc.property(arbitrary({ type: "uint8" }), (age) => Number(age) <= 255));
 */
export function arbitrary<T = unknown>(schema: unknown, options: FuzzOptions = {}): Arbitrary<T> {
  return new TapedArbitrary(validValues(createFuzzPlan(schema, options)) as Draw<T>);
}

/** Like `arbitrary`, but each value has exactly one mistake. Throws if the schema accepts anything. */
export function invalidArbitrary(schema: unknown, options: FuzzOptions = {}): Arbitrary<unknown> {
  return new TapedArbitrary(invalidValues(createFuzzPlan(schema, options)));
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
