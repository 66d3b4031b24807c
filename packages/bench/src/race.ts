import { type SpawnSyncReturns, spawnSync } from "node:child_process";

/** A whole process to time. */
export interface Contender {
  readonly name: string;
  readonly command: readonly [program: string, ...args: string[]];
  /** Whether it did all the work, and correctly. */
  readonly isRight: (stdout: string, status: number | null) => boolean;
  readonly rounds: number;
}

/**
 * The seconds that each contender took in its best round, by name. They take turns, so that a busy
 * spell of the machine falls on all alike.
 */
export function race(contenders: readonly Contender[]): (name: string) => number {
  const best = new Map<string, number>();
  for (let round = 0; contenders.some(({ rounds }) => rounds > round); round++) {
    for (const contender of contenders.filter(({ rounds }) => rounds > round)) {
      const start = performance.now();
      runChecked(contender);
      const seconds = (performance.now() - start) / 1000;
      best.set(contender.name, Math.min(seconds, best.get(contender.name) ?? Infinity));
    }
  }
  return (name) => best.get(name) ?? Number.NaN;
}

// Settings of the shell that would add to the start of every Node process.
const env = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };

export function runChecked({ name, command, isRight }: Contender): SpawnSyncReturns<string> {
  const [program, ...args] = command;
  const result = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: Infinity });
  if (!result.error && isRight(result.stdout, result.status)) return result;
  const output = result.error?.message ?? (result.stderr + result.stdout).slice(0, 2000);
  throw new Error(`${name} gave a wrong answer, with status ${result.status}:\n${output}`);
}
