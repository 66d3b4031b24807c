import { spawn, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import {
  commandPath,
  isOnPath,
  projectPath,
  run,
  runCommand,
  scratchFolder,
  writeTree,
} from "@jtdkit/testing";
import { describe, expect, onTestFinished, test } from "vitest";

// A distribution's packages belong to its own Python, which need not be the first on PATH.
const python = ["python3", "/usr/bin/python3"].find(
  (program) => spawnSync(program, ["-c", "import distributed"]).status === 0,
);

// Each file has a key of its own, so the schema shows whether one was left out.
const logs = Object.fromEntries(
  Array.from({ length: 20 }, (_, day) => [
    `logs/day ${day}.jsonl`,
    `{"level":"level-${day % 3}","key${day}":${day * 100}}\n`,
  ]),
);
const files = Object.keys(logs);
const hint = "--enum-hint=/level";

/** An environment with our commands on its PATH. Each of them first runs `prelude`. */
function withCommands(folder, prelude = "") {
  for (const name of ["jtd", "jtd-infer", "jtd-validate"]) {
    const command = `exec "${process.execPath}" "${commandPath(name)}" "$@"`;
    writeTree(folder, { [name]: `#!/bin/sh\n${prelude}\n${command}\n` });
    chmodSync(join(folder, name), 0o755);
  }
  return { PATH: folder + delimiter + process.env.PATH };
}

const onOneMachine = async (cwd) =>
  (await runCommand("jtd-infer", [hint, ...files], { cwd })).stdout;

test.skipIf(!isOnPath("parallel"))(
  "the manual's line for GNU parallel gives the same schema",
  async () => {
    const cwd = scratchFolder(logs);
    const [line] = readFileSync(projectPath("docs/guides/cluster.md"), "utf8").match(
      /^parallel .*$/m,
    );
    const env = { ...withCommands(join(cwd, "bin")), PARALLEL_HOME: cwd };
    const { stdout } = await run("bash", ["-c", line], { cwd, env });
    expect(stdout).toContain("key19");
    expect(stdout).toBe(await onOneMachine(cwd));
  },
);

describe.skipIf(!python)("the Dask driver", () => {
  /** Starts a scheduler or a worker on loopback, and waits for `ready` in its log. */
  function start(role, args, ready, options) {
    const loopback = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"];
    const child = spawn(python, ["-m", `distributed.cli.dask_${role}`, ...loopback, ...args], {
      cwd: options.cwd,
      env: { ...process.env, DASK_TEMPORARY_DIRECTORY: options.cwd, ...options.env },
      stdio: ["ignore", "ignore", "pipe"],
    });
    const ended = new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal)));
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await ended;
    });
    let log = "";
    return new Promise((resolve, reject) => {
      ended.then(() => reject(new Error(`The ${role} ended:\n${log}`)));
      child.stderr.on("data", (chunk) => {
        log += chunk;
        const address = log.match(ready)?.[1];
        if (address) resolve({ address, ended, pid: child.pid });
      });
    });
  }

  /** A cluster with one worker for each prelude. */
  async function startCluster(cwd, preludes) {
    const { address, pid } = await start("scheduler", ["--port=0"], /Scheduler at:\s+(\S+)\n/, {
      cwd,
    });
    const workers = await Promise.all(
      preludes.map((prelude, index) => {
        const env = { ...withCommands(join(cwd, `bin${index}`), prelude), SCHEDULER_PID: pid };
        const args = [address, "--no-nanny", "--nthreads=1"];
        return start("worker", args, /Registered to:\s+(\S+)/, { cwd, env });
      }),
    );
    const driver = [projectPath("contrib", "jtd_dask.py"), "--scheduler", address];
    // The driver waits this long for a lost scheduler to come back.
    const env = { DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT: "5s" };
    return { workers, drive: (...args) => run(python, [...driver, ...args], { cwd, env }) };
  }

  // One worker dies in its second task, with the result of its first. The other waits for that.
  const dying = "if [ -e started ]; then touch killed; kill -9 $PPID; exit 1; fi; touch started";
  const waiting = "while [ ! -e killed ] && kill -0 $PPID; do sleep 0.1; done";

  test("infers the same schema as one machine, although a worker is killed midway", async () => {
    const cwd = scratchFolder(logs);
    const { workers, drive } = await startCluster(cwd, [dying, waiting]);
    const result = await drive("infer", ...files, "--", hint);
    expect(await workers[0].ended).toBe("SIGKILL");
    expect(result).toMatchObject({ status: 0, stdout: await onOneMachine(cwd) });
  });

  test("finds the invalid file, although a worker is killed midway", async () => {
    const cwd = scratchFolder({ ...logs, "bad.jsonl": '{"level":"other"}' });
    writeTree(cwd, { "log.jtd.json": await onOneMachine(cwd) });
    const { drive } = await startCluster(cwd, [dying, waiting]);
    const result = await drive("validate", "log.jtd.json", "bad.jsonl", ...files.slice(0, 7));
    expect(existsSync(join(cwd, "killed"))).toBe(true);
    expect(result).toMatchObject({
      status: 1,
      stdout: '{"instancePath":"/level","schemaPath":"/properties/level/enum"}\n',
      stderr: expect.stringContaining("bad.jsonl"),
    });
  });

  test("exits with 2, not as for invalid data, when the scheduler is lost midway", async () => {
    const cwd = scratchFolder({ ...logs, "any.jtd.json": "{}" });
    const { drive } = await startCluster(cwd, ["kill -9 $SCHEDULER_PID"]);
    const { status, stderr } = await drive("validate", "any.jtd.json", files[0]);
    expect(stderr).toMatch(/^error: The job on .* did not finish/m);
    expect(status).toBe(2);
  });

  test("keeps a summary on request, and prints no schema where a file is unreadable", async () => {
    const cwd = scratchFolder({ ...logs, "cut.jsonl": '{"level":' });
    const { drive } = await startCluster(cwd, ["", ""]);
    const some = files.slice(0, 2);
    const { stdout } = await runCommand("jtd-infer", ["--summary", ...some], { cwd });
    expect(await drive("infer", "--summary", ...some)).toMatchObject({ status: 0, stdout });
    expect(await drive("infer", ...some, "cut.jsonl")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("cut.jsonl"),
    });
  });
});
