// Runs the fast path's differential properties on fresh seeds: `npm run fuzz -- [minutes]`.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";

const deadline = Date.now() + Number(process.argv[2] ?? 10) * 60_000;
do {
  const settings = { JTDKIT_SEED: String(randomInt(2 ** 31)), JTDKIT_FUZZ_FACTOR: "10" };
  const { status } = spawnSync("vitest run differential --testTimeout=3600000", {
    env: { ...process.env, ...settings },
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) {
    const assignments = Object.entries(settings).map((entry) => entry.join("="));
    console.error(`To see this again: ${assignments.join(" ")} npx vitest run differential`);
    process.exit(1);
  }
} while (Date.now() < deadline);
