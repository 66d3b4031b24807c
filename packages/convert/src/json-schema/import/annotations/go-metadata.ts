import { isJsonObject, type JsonObject, ownMember } from "@jtdkit/core";
import { packageNameOf } from "../../../go/package-name.js";
import { type JsonSchemaImport, reportLoss } from "../importing.js";
import { childNodes, nodeAt, type SourceNode } from "../source/source-nodes.js";

/** The keywords by which go-jsonschema and the OpenTelemetry Collector steer their Go code. */
export const goKeywords: readonly string[] = [
  "goJSONSchema",
  "x-customType",
  "x-pointer",
  "x-optional",
];

export function goMetadataOf(
  importing: JsonSchemaImport,
  place: SourceNode,
  schema: JsonObject,
): JsonObject {
  const {
    type,
    "x-customType": customType,
    "x-pointer": isPointer,
    "x-optional": isOptional,
  } = schema;
  const metadata: JsonObject = {
    ...(typeof type === "string" && ownMember(collectorTypes, type)),
    ...(typeof customType === "string" && qualified(customType)),
    ...(isPointer === false && { goOptional: "value" }),
    ...((isPointer === true || isOptional === true) && { goOptional: "pointer" }),
  };
  for (const member of childNodes(nodeAt(place, "goJSONSchema"))) {
    const entries = overrideOf(member);
    if (entries) Object.assign(metadata, entries);
    else
      reportLoss(
        importing,
        member,
        "keyword-dropped",
        "Left out: no metadata key has this effect.",
      );
  }
  if (metadata.goType !== "time.Duration" || ![type, schema.format].includes("duration"))
    return metadata;
  // The format gives a duration that decodes from text, as a bare `time.Duration` does not.
  return { ...metadata, goType: undefined, goImport: undefined };
}

const collectorTypes: Record<string, JsonObject> = {
  duration: { format: "duration" },
  opaque_string: { secret: true },
  ...Object.fromEntries(["int", "uint", "int64", "uint64"].map((goType) => [goType, { goType }])),
};

function overrideOf({ key, value }: SourceNode): JsonObject | undefined {
  if (key === "type" && typeof value === "string") return { goType: value };
  if (key === "identifier" && typeof value === "string" && /^\p{Lu}/u.test(value))
    return { goName: value };
  if (key === "imports" && Array.isArray(value))
    return { goImport: value.length > 1 ? value : value[0] };
  if (key === "extraTags" && isJsonObject(value)) return { goTags: value };
  if (key === "pointer" && typeof value === "boolean")
    return { goOptional: value ? "pointer" : "value" };
  if (key === "nillable" && typeof value === "boolean") return value ? { goOptional: "value" } : {};
  return undefined;
}

/** Splits `example.com/zoo/v2.Animal` into the type `zoo.Animal` and its import path. */
function qualified(customType: string): JsonObject {
  const [, prefix, goImport, name] = /^([*[\]]*)([\w./~-]+)\.(\w+)$/.exec(customType) ?? [];
  if (goImport === undefined) return { goType: customType };
  return { goType: `${prefix}${packageNameOf(goImport)}.${name}`, goImport };
}

const isoDuration = /^P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** An ISO 8601 duration of a fixed length in Go's syntax: `PT1H15M` gives `1h15m`. All else stays. */
export function toGoDuration(value: unknown): unknown {
  const match = typeof value === "string" && isoDuration.exec(value);
  if (!match) return value;
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match
    .slice(1)
    .map((part) => Number(part ?? 0));
  const parts = { h: (weeks * 7 + days) * 24 + hours, m: minutes, s: seconds };
  return (
    Object.entries(parts)
      .map(([unit, count]) => (count ? `${count}${unit}` : ""))
      .join("") || "0s"
  );
}
