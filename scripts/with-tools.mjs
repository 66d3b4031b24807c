// Runs a command with the workspace's tools on PATH, and installs them first where they are missing.
// It imports nothing but Node, because it is the first thing that runs in a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const installedLockfile = join(root, "node_modules", ".installed-lockfile");

// During a global git install npm leaks these, and they would send our tools to the user's prefix.
const leakedSetting =
  /^npm_config_(global|location|prefix|local_prefix|install_links|omit|dry_run)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !leakedSetting.test(name)),
);
const pathName = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
env[pathName] = join(root, "node_modules", ".bin") + delimiter + env[pathName];

function run([command, ...args], stdout) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: ["inherit", stdout, "inherit"],
    // Windows starts npm's .cmd shims only through a shell.
    shell: process.platform === "win32",
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function installTools() {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  if (existsSync(installedLockfile) && readFileSync(installedLockfile, "utf8") === lockfile) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    // Without this, pnpm would run `prepare`, which is this script.
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
  ];
  // The log goes to stderr, so that `npm pack` prints the tarball's name alone.
  run(["npx", "--yes", packageManager, "install", ...flags], process.stderr);
  writeFileSync(installedLockfile, lockfile);
}

installTools();
run(process.argv.slice(2), "inherit");
