import { type OptionValues, type Target, targets } from "@jtdkit/codegen";
import { type Diagnostic, isJsonObject } from "@jtdkit/core";
import { stemOf } from "@jtdkit/files";
import { errorAt, type Members, memberPart, type Part, unexpected } from "../part.js";
import type { PropertyFormat } from "./keys.js";
import { checkKey, firstKey, ignoredKey, readKeys } from "./read-keys.js";
import type { Project } from "./read-project.js";
import { languageKey, languagesOf, targetKeys } from "./target-keys.js";

export interface TargetConfig {
  readonly target: Target;
  readonly folder: string;
  readonly options: OptionValues;
  /** The case to give the JSON keys themselves, where no decoder could map them. */
  readonly keyFormat: PropertyFormat | undefined;
  readonly tsconfigPath: string | undefined;
}

/** The languages on which 1.x lets "propertyFormat" and the default of "removeRootSchema" act. */
const adjustedIds = ["python", "typescript"];

export function readTargets(project: Project, findings: Diagnostic[]): TargetConfig[] {
  return project.targets.flatMap((entry) => {
    const target = chooseTarget(entry, findings);
    return target ? [readTarget(project, target, entry, findings)] : [];
  });
}

function chooseTarget(entry: Part, findings: Diagnostic[]): Target | undefined {
  const language = memberPart(entry, "language");
  if (language) findings.push(...checkKey("language", languageKey, language));
  else if (!isJsonObject(entry.value)) findings.push(unexpected(entry, "a target"));
  else findings.push(errorAt(entry, "option-missing", 'Expected "language", found none.'));
  return targets.find((target) => languagesOf(target).some((name) => name === language?.value));
}

function readTarget(
  project: Project,
  target: Target,
  entry: Part,
  findings: Diagnostic[],
): TargetConfig {
  const keys = readKeys(entry, targetKeys(target), findings);
  const isAdjusted = adjustedIds.includes(target.id);
  if (keys.has("propertyFormat") && !isAdjusted && !("propertyFormat" in target.options)) {
    findings.push(ignoredKey(keys, "propertyFormat", `which has no effect on ${target.label}`));
  }
  const options: OptionValues = {
    defaultRootName: stemOf(project.bundlePath),
    ...Object.fromEntries(Array.from(keys, ([key, { value }]) => [key, value])),
    omitRoot:
      firstKey(keys, ["omitRoot", "removeRootSchema"], findings)?.value ??
      (isAdjusted && project.generation === "1.x"),
    ...(target.id === "python" && pythonOptions(keys, findings)),
  };
  const hasNoDecoder = target.id === "typescript" || options.typingBackend === "typed-dictionary";
  const tsconfig = firstKey(keys, ["tsconfigPath", "tsconfig-path"], findings);
  return {
    target,
    folder: project.pathOf(options.path),
    options,
    keyFormat: hasNoDecoder ? (options.propertyFormat as PropertyFormat | undefined) : undefined,
    tsconfigPath: tsconfig && project.pathOf(tsconfig.value),
  };
}

/** Translates the switches of 0.7, which ignores some combinations that 1.x refuses. */
function pythonOptions(keys: Members, findings: Diagnostic[]): OptionValues {
  const value = (key: string): unknown => keys.get(key)?.value;
  const conflict = (key: string, other: string): void => {
    const message = `Expected either "${key}" or ${other}, found both.`;
    findings.push(errorAt(keys.get(key) as Part, "option-conflict", message));
  };
  const backends = {
    "use-typeddict": "typed-dictionary",
    "use-pydantic": "pydantic-dataclass",
    typingBackend: value("typingBackend"),
  };
  const [chosen, rival] = Object.entries(backends).filter(([key]) => value(key));
  if (chosen && rival) conflict(rival[0], `"${chosen[0]}"`);
  const typingBackend = chosen?.[1];
  const isDictionary = typingBackend === "typed-dictionary";

  if (isDictionary && value("subscriptable")) {
    if (keys.has("typingBackend")) conflict("subscriptable", 'the backend "typed-dictionary"');
    else findings.push(ignoredKey(keys, "subscriptable", "since a TypedDict already is"));
  }
  if (!isDictionary && keys.has("property-case")) {
    findings.push(ignoredKey(keys, "property-case", 'which needs "use-typeddict"'));
  }
  const formatKeys = isDictionary ? ["propertyFormat", "property-case"] : ["propertyFormat"];
  return {
    typingBackend,
    subscriptable: !isDictionary && value("subscriptable"),
    propertyFormat: firstKey(keys, formatKeys, findings)?.value,
  };
}
