import { execFileSync } from "node:child_process";
import { chmod, copyFile, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The commands whose file is launcher.cjs. Their code is in `NAME-main.cjs`. */
export const launchedCommands: readonly string[] = ["jtd", "jtd-infer", "jtd-validate"];

const bin = join("dist", "bin");

/** Writes the launchers, and has them save the bytecode of a usual run of each data command. */
export async function writeLaunchers(): Promise<void> {
  for (const file of await readdir(bin)) if (file.endsWith(".cache")) await rm(join(bin, file));
  for (const name of launchedCommands) {
    await copyFile("scripts/build/launcher.cjs", join(bin, `${name}.cjs`));
    await chmod(join(bin, `${name}.cjs`), 0o755);
  }
  const env = { ...process.env, NODE_OPTIONS: undefined, JTDKIT_SAVE_BYTECODE: "1" };
  const run = (...args: string[]): Buffer =>
    execFileSync(process.execPath, [join(bin, "jtd.cjs"), ...args], { env, stdio: "pipe" });
  const folder = await mkdtemp(join(tmpdir(), "jtdkit-build-"));
  try {
    const [data, schema] = [join(folder, "data.jsonl"), join(folder, "schema.json")];
    const record = '{"id":1,"name":"one","at":"2020-01-01T00:00:00Z","tags":[true,null]}\n';
    // Enough records for the kernel to start.
    await writeFile(data, record.repeat(1000));
    await writeFile(schema, run("infer", data));
    run("validate", schema, data);
    await writeFile(data, variedRecords());
    run("infer", "--auto", data);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** More records than the guesser samples, with a union, an enum, a map and a type that repeats. */
function variedRecords(): string {
  const count = 3000;
  const lines = Array.from({ length: count }, (_, id) => {
    const user = { id, name: `User ${id}`, status: id % 3 ? "active" : "locked" };
    const events = [
      { type: "opened", author: user, title: "A title" },
      { type: "closed", reviewers: [user], duration: id / 2 },
    ];
    const record = {
      type: id % 2 ? "issue" : "task",
      at: "2020-01-01T00:00:00Z",
      owner: user,
      events,
      scores: { [10_000 + (id % 50)]: id },
      samples: new Array(50).fill(id),
      // A path that the sample lacks brings a later round of guesses.
      note: id === count - 1 ? { text: "late" } : null,
    };
    return `${JSON.stringify(record)}\n`;
  });
  return lines.join("");
}
