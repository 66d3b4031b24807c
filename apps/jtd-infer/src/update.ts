import {
  count,
  driftFinding,
  exitCodes,
  type Finding,
  type Format,
  formatOption,
  printDiagnostics,
  printReport,
  type ReportSubject,
  withTerminalFeedback,
} from "@jtdkit/cli";
import { type Diagnostic, escapeControls, failure, formatLocation } from "@jtdkit/core";
import {
  type UpdateChange,
  type UpdateSchemaOptions,
  type UpdateSchemaResult,
  updateSchema,
} from "@jtdkit/node";
import { type Command, Option } from "commander";
import type { HintFlags } from "./hint-flags.js";

/** The values of the flags that `addUpdateFlags` declares. */
export interface UpdateFlags extends Pick<UpdateSchemaOptions, "ref" | "check"> {
  readonly update?: string;
  readonly format?: Format;
}

const report: ReportSubject = { list: "changes", purpose: "The schema must accept every record." };

const fewestMapKeys = 50;

export function addUpdateFlags(command: Command): void {
  const update = new Option(
    "--update <schema>",
    "edit this schema file or project as little as possible, so that it accepts the records",
  ).conflicts([
    "output",
    "outputFormat",
    "summary",
    "merge",
    "dialect",
    "explain",
    "definitions",
    "recursiveHint",
  ]);
  command
    .addOption(update)
    .option("--ref <name>", "with --update: the records are of this definition, not the root")
    .option("--check", "with --update: write nothing; show a diff and exit 1 if it must change")
    .addOption(formatOption("how --update reports"))
    .hook("preAction", () => {
      const flags = command.opts<UpdateFlags>();
      const stray = (["ref", "check", "format"] as const).find((name) => flags[name] !== undefined);
      if (stray && flags.update === undefined)
        throw failure("usage", `Expected --update with --${stray}.`);
    });
  const force = command.options.find(({ long }) => long === "--force");
  if (force) force.description += "; let --update give up a type for {} or loosen a check";
}

export async function runUpdate(
  schemaPath: string,
  args: string[],
  flags: UpdateFlags & HintFlags & UpdateSchemaOptions,
): Promise<void> {
  const result = await withTerminalFeedback(args, {}, (inputs, feedback) =>
    updateSchema(schemaPath, inputs, {
      ...flags,
      ...feedback,
      hints: {
        enum: flags.enumHint,
        values: flags.valuesHint,
        discriminator: flags.discriminatorHint,
      },
    }),
  );
  const { status, changes, files, records } = result;
  if (status === "outdated" || status === "refused") process.exitCode = exitCodes.checkFailed;
  const findings = changes.map((change) => findingOf(change, result));
  for (const { path, previous, text } of flags.check ? files : []) {
    const drift = { path, previous: withLineFeeds(previous), content: withLineFeeds(text) };
    findings.push({
      ...(await driftFinding(drift)),
      message: "The schema must change to accept the records.",
    });
  }
  await printReport(flags.format, report, findings, {
    status,
    records,
    files: files.map(({ path }) => path),
  });
  printDiagnostics(mapWarnings(changes));
  process.stderr.write(`${escapeControls(conclusion(schemaPath, result))}\n`);
}

/** Adding a property for each key is the least change, but seldom the right one for a map. */
function mapWarnings(changes: readonly UpdateChange[]): Diagnostic[] {
  const byObject = new Map<string, { first: UpdateChange; keys: number }>();
  for (const change of changes) {
    if (change.code !== "update-property" || change.records > 2) continue;
    const { first = change, keys = 0 } = byObject.get(change.pointer) ?? {};
    byObject.set(change.pointer, { first, keys: keys + 1 });
  }
  return [...byObject.values()]
    .filter(({ keys }) => keys >= fewestMapKeys)
    .map(({ first: { pointer, location }, keys }) => {
      const message = `${keys} new keys are each in only one or two records. If the object is a map, give it the "values" form instead.`;
      return { severity: "warning", code: "update-map-like", message, pointer, location };
    });
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function findingOf(change: UpdateChange, { status }: UpdateSchemaResult): Finding {
  const { code, pointer, message, location, needsForce, records, first } = change;
  const severity = !needsForce ? "note" : status === "refused" ? "error" : "warning";
  const where = first.location ? formatLocation(first.location) : "";
  return {
    severity,
    code,
    pointer,
    message,
    location,
    detail: [
      `${count(records, "record")}, first at ${where}${first.pointer && ` (${first.pointer})`}`,
    ],
    fields: {
      severity,
      pointer,
      needsForce,
      records,
      first: { ...first.location, pointer: first.pointer },
    },
  };
}

function conclusion(path: string, result: UpdateSchemaResult): string {
  const { status, changes, files, records, project } = result;
  const made = count(changes.length, "change");
  if (records === 0) return `No record was read, so ${path} is left as it is.`;
  if (status === "fits")
    return `${path} accepts ${records === 1 ? "the" : "all"} ${count(records, "record")} as it is.`;
  if (status === "outdated")
    return `The schema needs ${made}. Run again without --check to update it.`;
  if (status === "updated") {
    const advice = project === undefined ? "" : " Run jtd build to update the bundle and the code.";
    return `Made ${made} in ${files.map((file) => file.path).join(", ")}.${advice}`;
  }
  const refused = changes.filter(({ needsForce }) => needsForce);
  const keeping = refused.some(({ code }) => code === "update-any")
    ? " --extension union keeps the types."
    : "";
  return `Nothing was changed, because ${count(refused.length, "change")} would give up a type or break a check. Fix the data, or pass --force.${keeping}`;
}
