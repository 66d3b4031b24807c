import { setTimeout as sleep } from "node:timers/promises";
import { type BuildPlan, planFrom } from "./build/plan.js";
import { createInputs, type SourceOptions } from "./inputs.js";

const shortestPause = 150;
/** Keeps the watching of a huge project to a small share of one core. */
const pausePerWork = 20;

/**
 * Plans a build now and after each change to what the last one read or looked for, even if that one
 * failed. It polls, which also sees new folders, replaced files and mounts that send no events.
 */
export async function watchBuild(
  path: string,
  onPlan: (plan: Promise<BuildPlan>) => Promise<void>,
  { signal, ...options }: SourceOptions & { readonly signal?: AbortSignal } = {},
): Promise<void> {
  while (!signal?.aborted) {
    const inputs = createInputs(options);
    await onPlan(planFrom(path, inputs, options));
    while (!signal?.aborted) {
      const start = performance.now();
      if (inputs.haveChanged()) break;
      await sleep(Math.max(shortestPause, (performance.now() - start) * pausePerWork));
    }
  }
}
