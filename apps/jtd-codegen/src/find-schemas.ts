import { existsSync } from "node:fs";
import { normalize } from "node:path";
import { findInputs } from "@jtdkit/records";

export interface Schemas {
  readonly paths: readonly string[];
  /** Whether each gets a subfolder. For a glob that does not depend on how many files it finds. */
  readonly nested: boolean;
}

/** The files that arguments name, each once. */
export async function findSchemas(args: readonly string[]): Promise<Schemas> {
  const found = (await Promise.all(args.map(expand))).flat();
  const paths = [...new Set(found.map((path) => normalize(path)))];
  return { paths, nested: args.length > 1 || found[0] !== args[0] };
}

async function expand(argument: string): Promise<string[]> {
  // In a folder `findInputs` would look for data. The reader says that it is no schema.
  if (existsSync(argument)) return [argument];
  return (await findInputs([argument])).map(({ path }) => path);
}
