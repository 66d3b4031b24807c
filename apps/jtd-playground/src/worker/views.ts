/** What each tab of the output pane shows for a correct schema, and the command that gives it. */
import { type DiffOptions, diffSchemas } from "@jtdkit/check";
import { flagOf, generateParsed, resolveOptions } from "@jtdkit/codegen";
import {
  type Diagnostic,
  escapeControls,
  failure,
  isUnion,
  type ParsedSchema,
  quote,
  writeJson,
} from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import type { ChangeRow, PlaygroundState, ViewContent } from "../protocol.js";
import { amountOf } from "../protocol.js";
import { chosenTarget, controlCatalogue, readControls } from "./controls.js";
import { layOutTypes, mostDiagramTypes } from "./diagram.js";

/** A correct schema, and what its tabs need to know about its text. */
export interface ViewSubject {
  readonly schema: ParsedSchema;
  readonly stem: string;
  readonly fileName: string;
  readonly offsetOf: (pointer: string) => number;
}

/** A tab's content, whose warnings point into the schema. */
export interface RenderedView extends Partial<ViewContent> {
  readonly warnings?: readonly Diagnostic[];
  /** The command's arguments, apart from extensions. */
  readonly args?: readonly string[];
}

const sampleCount = 10;
const longestWitness = 1000;

/** Generates as `jtd codegen` does. */
export function renderCode(subject: ViewSubject, state: PlaygroundState): RenderedView {
  const target = chosenTarget(state.target);
  const { controls = [] } = controlCatalogue.targets.find(({ id }) => id === target.id) ?? {};
  const { options, args } = readControls([...controls, ...controlCatalogue.code], state.settings);
  // The generator checks them too, but would not call them by their flags.
  resolveOptions(target.options, options, (name) => flagOf(name, target));
  const given = { ...options, defaultRootName: subject.stem };
  const { files, warnings } = generateParsed(subject.schema, target, given);
  const out = [flagOf("out", target), "generated"];
  return { files, warnings, args: ["codegen", subject.fileName, ...out, ...args] };
}

/** Draws the types and their refs. No command does that. */
export function renderDiagram({ schema, stem, offsetOf }: ViewSubject): RenderedView {
  const { diagram, omitted } = layOutTypes(schema, stem, offsetOf);
  const message = `The diagram shows ${mostDiagramTypes} types, and leaves out ${amountOf(omitted, "other")}.`;
  return { diagram, problems: omitted > 0 ? [{ severity: "warning", message }] : [] };
}

/** Makes values as `jtd fuzz` does. Where the root only holds definitions, they are of the first. */
export function renderSamples(subject: ViewSubject, state: PlaygroundState): RenderedView {
  const { json, root, definitions, extensions } = subject.schema;
  const [firstName = ""] = root.form === "empty" && !isUnion(root) ? definitions.keys() : [];
  const { options, args } = readControls(controlCatalogue.samples, {
    ...state.settings,
    "samples.ref": state.settings["samples.ref"] || firstName,
    "samples.seed": state.settings["samples.seed"] || "1",
  });
  const seed = String(options.seed);
  if (!/^\d{1,19}$/.test(seed)) {
    throw failure("option-invalid", `Expected a whole number for --seed, found ${quote(seed)}.`);
  }
  const values = sample(json, sampleCount, { ...options, extensions, seed: BigInt(seed) });
  const write = extensions.includes("int64") ? writeJson : JSON.stringify;
  const content = values.map((value) => `${escapeControls(write(value))}\n`).join("");
  return {
    files: [{ path: "samples.jsonl", content }],
    args: ["fuzz", subject.fileName, "-n", String(sampleCount), ...args],
  };
}

/** Compares as `jtd diff` does. */
export function changesSincePinned(
  pinned: unknown,
  { schema, offsetOf }: ViewSubject,
  state: PlaygroundState,
): ChangeRow[] {
  const options = readControls(controlCatalogue.changes, state.settings).options as DiffOptions;
  const changes = diffSchemas(pinned, schema.json, { ...options, extensions: schema.extensions });
  return changes.map(({ breaking, message, newPointer, witness, affects, ref }) => {
    const row = {
      breaking,
      message: escapeControls(message),
      pointer: escapeControls(newPointer),
      offset: offsetOf(newPointer),
    };
    if (witness === undefined) return row;
    const valid = ref === undefined ? "Valid" : `As ${quote(ref)}, valid`;
    const when = affects === "forward" ? "now, invalid before" : "before, invalid now";
    const text = escapeControls(writeJson(witness));
    const json = text.length > longestWitness ? `${text.slice(0, longestWitness)}…` : text;
    return { ...row, witness: { label: `${valid} ${when}`, json } };
  });
}

/** The changes are computed for every tab, so this one adds only its files and its command. */
export function renderChanges(
  subject: ViewSubject,
  state: PlaygroundState,
  pinnedName: string,
): RenderedView {
  if (state.pinned === "") return {};
  const { args } = readControls(controlCatalogue.changes, state.settings);
  return {
    files: [{ path: pinnedName, content: state.pinned }],
    args: ["diff", pinnedName, subject.fileName, ...args],
  };
}
