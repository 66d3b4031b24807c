import type { Model } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type SupportSelection, supportLibrary } from "../../print/support.js";
import codecSource from "./codec.rb?raw";

/** What the classes of one file share. */
export interface Output {
  readonly codec: string;
  readonly support: SupportSelection;
  readonly strict: boolean;
}

/** The helper module is named after the root, so that two schemas can share a module. */
export function codecName(model: Model): string {
  return createScope(model.globalNames).claim(`${model.root.name}Codec`);
}

export function createOutput(model: Model, strict: boolean): Output {
  const support = supportLibrary(codecSource).select();
  for (const part of ["ErrorPath", "module_function"]) support.use(part);
  return { codec: codecName(model), support, strict };
}

/** A constant or function of the codec, as an instance writes it. Class methods have its functions. */
export function fromCodec({ codec, support }: Output, part: string): string {
  return codec + (/^[A-Z]/.test(part) ? "::" : ".") + support.use(part);
}
