import { setTimeout as sleep } from "node:timers/promises";
import type { ParseOptions } from "@jtdkit/core";
import { type BuildPlan, planFrom } from "./build/plan.js";
import { createInputs } from "./inputs.js";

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
  { signal, extensions }: ParseOptions & { readonly signal?: AbortSignal } = {},
): Promise<void> {
  while (!signal?.aborted) {
    const inputs = createInputs();
    await onPlan(planFrom(path, inputs, { extensions }));
    while (!signal?.aborted) {
      const start = performance.now();
      if (inputs.haveChanged()) break;
      await sleep(Math.max(shortestPause, (performance.now() - start) * pausePerWork));
    }
  }
}
