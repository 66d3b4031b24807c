/** A function to time. It must give something truthy for every input. */
export type Call<Input> = (input: Input) => unknown;

const rounds = 60;
const shortestRoundMilliseconds = 4;
let loopsMade = 0;

/**
 * The nanoseconds that each call took for one input, in its best round. They take turns, so that a
 * busy spell of the machine falls on all alike.
 */
export function raceCalls<Input>(
  calls: readonly Call<Input>[],
  inputs: readonly Input[],
): number[] {
  const runners = calls.map((call) => ({
    loop: loopOver(call, inputs),
    passes: 1,
    best: Infinity,
  }));
  for (let round = 0; round < rounds; round++) {
    for (const runner of runners) {
      const start = performance.now();
      runner.loop(runner.passes);
      const elapsed = performance.now() - start;
      runner.best = Math.min(runner.best, (elapsed * 1e6) / runner.passes / inputs.length);
      if (elapsed < shortestRoundMilliseconds) runner.passes *= 2;
    }
  }
  return runners.map(({ best }) => best);
}

/** A loop of its own for each call. In a shared one, the engine would optimise for the first. */
function loopOver<Input>(call: Call<Input>, inputs: readonly Input[]): (passes: number) => void {
  const source = `return function loop${loopsMade++}(passes) {
    while (passes--)
      for (let index = 0; index < inputs.length; index++)
        if (!call(inputs[index])) throw new Error("A contender refused a valid record.");
  }`;
  return new Function("call", "inputs", source)(call, inputs);
}
