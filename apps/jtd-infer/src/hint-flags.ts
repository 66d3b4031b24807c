import { statSync } from "node:fs";
import { type Hint, hintKinds } from "@jtdkit/infer";
import type { Command } from "commander";

export interface HintFlags {
  readonly enumHint?: string[];
  readonly valuesHint?: string[];
  readonly discriminatorHint?: string[];
  readonly recursiveHint?: string[];
}

const descriptions = {
  enum: "the strings at this path are an enum",
  values: "the objects at this path are maps",
  discriminator: "this key is the tag of a union",
  recursive: "this key is the tag of a union that contains itself, such as a syntax tree",
};

export function addHintFlags(command: Command): void {
  const collect = (pointer: string, earlier: string[] = []): string[] => [...earlier, pointer];
  for (const kind of hintKinds) {
    command.option(`--${kind}-hint <pointer>`, `${descriptions[kind]}; repeat for more`, collect);
  }
  // A variadic option would swallow the inputs that follow it.
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(repeatHintFlags(args));
}

/** The flag that gives this hint, as it is typed into a POSIX shell. */
export function formatHintFlag({ kind, pointer }: Hint): string {
  const isPlain = /^[\w/.@-]*$/.test(pointer);
  return `--${kind}-hint=${isPlain ? pointer : `'${pointer.replaceAll("'", "'\\''")}'`}`;
}

/** Turns `--enum-hint /a /b data.json` into `--enum-hint /a --enum-hint /b data.json`. */
function repeatHintFlags(args: readonly string[]): string[] {
  const isHintFlag = (arg?: string): boolean => hintKinds.some((kind) => arg === `--${kind}-hint`);
  let flag: string | undefined;
  return args.flatMap((arg, index) => {
    if (isHintFlag(args[index - 1])) flag = args[index - 1];
    else if (flag && isPointer(arg)) return [flag, arg];
    else flag = undefined;
    return [arg];
  });
}

/** An absolute path looks like a pointer, so this asks the disk. */
function isPointer(arg: string): boolean {
  if (arg === "") return true;
  // A glob or a mistyped file must not pass for a pointer, and leave us waiting on stdin.
  if (!arg.startsWith("/") || /\*|\.(jsonl?|ndjson|ya?ml|gz)$/i.test(arg)) return false;
  try {
    // Many keys share their name with a folder at the root: /media, /home, /data.
    return statSync(arg).isDirectory() && arg.lastIndexOf("/") === 0;
  } catch {
    return true;
  }
}
