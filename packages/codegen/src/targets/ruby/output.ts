import type { Model } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type SupportSelection, supportLibrary } from "../../print/support.js";
import codecSource from "./codec.rb?raw";

/** What the classes of one file share. */
export interface Output {
  /** The helper class. It is named after the root, so that two schemas can share a module. */
  readonly codec: string;
  readonly support: SupportSelection;
  readonly strict: boolean;
}

export function createOutput(model: Model, strict: boolean): Output {
  const codec = createScope(model.globalNames).claim(`${model.root.name}Codec`);
  return { codec, support: supportLibrary(codecSource).select(), strict };
}

/** A constant or class method of the codec, as generated classes write it. */
export function fromCodec(
  { codec, support }: Output,
  part: "Value" | "ABSENT" | "read" | "write",
): string {
  return codec + (/^[A-Z]/.test(part) ? "::" : ".") + support.use(part);
}
