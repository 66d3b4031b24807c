// Preloaded into a command, this prints its peak resident memory in kilobytes on stderr.
const { existsSync, readFileSync, writeSync } = require("node:fs");

function peak() {
  // On Linux, `maxRSS` starts from that of the parent process.
  if (!existsSync("/proc/self/status")) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
}

if (require("node:worker_threads").isMainThread)
  process.on("exit", () => writeSync(2, `${peak()}\n`));
