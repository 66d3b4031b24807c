import type { Diagnostic } from "@jtdkit/core";
import { type Bundle, bundle } from "./bundle/bundle.js";
import { readProject } from "./config/read-project.js";
import { readTargets, type TargetConfig } from "./config/read-targets.js";
import { attempt } from "./findings.js";
import { createInputs, type Inputs, type TreeOptions } from "./inputs.js";

/** The files, diagnostics and bundle of a project, found without generating code or throwing. */
export interface Inspection {
  /** Every file that was read. */
  readonly files: readonly string[];
  /** The errors and warnings of its configs and sources. */
  readonly findings: readonly Diagnostic[];
  /** Absent if there is an error. */
  readonly bundle: Bundle | undefined;
  readonly bundlePath: string | undefined;
  readonly targets: readonly TargetConfig[];
}

export async function inspectProject(folder: string, options?: TreeOptions): Promise<Inspection> {
  const files: string[] = [];
  const base = createInputs(options);
  const read: Inputs["read"] = (path, kind) => {
    files.push(path);
    return base.read(path, kind);
  };
  const inputs = { ...base, read };
  const findings: Diagnostic[] = [];
  const own: Diagnostic[] = [];
  const project = await attempt(findings, () => readProject(folder, inputs, own));
  const targets = project ? readTargets(project, own) : [];
  const bundled = project && (await attempt(findings, () => bundle(project, inputs, own, options)));
  findings.push(...(bundled?.warnings ?? []));
  return { files, findings, bundle: bundled, bundlePath: project?.bundlePath, targets };
}
