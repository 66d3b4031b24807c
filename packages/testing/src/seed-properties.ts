import fc from "fast-check";

// A fixed seed keeps the suite repeatable. JTDKIT_SEED explores other inputs.
fc.configureGlobal({ seed: Number(process.env.JTDKIT_SEED ?? 8927) });
