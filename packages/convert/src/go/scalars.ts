/** Types that the package does not declare: Go's own, and those of other packages. */
import { isIntegerType, ownMember, quote, type ReadonlySchema } from "@jtdkit/core";
import { annotateSchema, type GoImport, reportGoLoss } from "./importing.js";
import { packageNameOf } from "./package-name.js";
import type { TypeReference } from "./source/declarations.js";
import { fullName, shortTypeName } from "./types.js";

const predeclared: Record<string, ReadonlySchema> = {
  any: {},
  bool: { type: "boolean" },
  string: { type: "string" },
  byte: { type: "uint8" },
  rune: { type: "int32" },
  float32: { type: "float32" },
  float64: { type: "float64" },
};

/** Numbers of the standard library, by what they are declared as. */
const standardNumbers: Record<string, string> = {
  "time.Duration": "int64",
  "time.Month": "int",
  "time.Weekday": "int",
  "os.FileMode": "uint32",
  "io/fs.FileMode": "uint32",
};

const standardTexts =
  "net.IP net/netip.Addr net/netip.AddrPort net/netip.Prefix log/slog.Level regexp.Regexp".split(
    " ",
  );

const standardAnys =
  /^(encoding\/json\.RawMessage|(gopkg\.in\/yaml\.|go\.yaml\.in\/yaml\/)v\d\.Node)$/;

const intOrString = "k8s.io/apimachinery/pkg/util/intstr.IntOrString";
const integerOrText: ReadonlySchema = {
  metadata: { union: [{ type: "int32" }, { type: "string" }] },
};

const collector = "go.opentelemetry.io/collector/config";

/** The Collector's wrapper for a value that may be absent, which serves as a pointer does. */
export const collectorOptional: string = `${collector}/configoptional.Optional`;

/** The predeclared type that a number of the standard library is made of, or else the full name. */
export function basicNameOf(type: TypeReference): string {
  const name = fullName(type);
  return ownMember(standardNumbers, name) ?? name;
}

export function isStandardText(type: TypeReference): boolean {
  return standardTexts.includes(fullName(type));
}

/** Whether a type of the Collector means what we know of it, rather than what its source shows. */
export function hasFixedSchema(type: TypeReference): boolean {
  return [collectorOptional, `${collector}/configopaque.String`].includes(fullName(type));
}

export function undeclaredSchema(importing: GoImport, type: TypeReference): ReadonlySchema {
  const name = fullName(type);
  if (name === "time.Time") return { type: "timestamp" };
  if (name === "time.Duration" && importing.codec.describes === "input")
    return { metadata: { format: "duration" }, type: "string" };
  if (name === `${collector}/configopaque.String`)
    return { metadata: { secret: true }, type: "string" };
  const known =
    basicSchema(importing, type) ??
    (isStandardText(type) ? { type: "string" } : undefined) ??
    (name === "encoding/json.Number" ? { type: "float64" } : undefined) ??
    (name === intOrString && importing.hasUnions ? integerOrText : undefined) ??
    (standardAnys.test(name) ? {} : undefined);
  if (!known) loseUnknown(importing, type, "Became {}");
  return annotateSchema(known ?? {}, goTypeOf(type));
}

/** A predeclared type, or a number of the standard library without its methods. */
export function basicSchema(importing: GoImport, type: TypeReference): ReadonlySchema | undefined {
  const name = basicNameOf(type);
  if (isIntegerType(name)) return { type: name };
  if (!/^u?int(64|ptr)?$/.test(name)) return ownMember(predeclared, name);
  const wide = name.startsWith("u") ? "uint64" : "int64";
  if (importing.hasInt64)
    return annotateSchema({ type: wide }, name === wide ? {} : { goType: name });
  const message = `Became float64, which takes fractions too: ${quote(shortTypeName(type))} has 64 bits. Pass --extension int64 to keep it.`;
  reportGoLoss(importing, type.at, "integer-widened", message);
  return { metadata: { goType: name }, type: "float64" };
}

export function loseUnknown(importing: GoImport, type: TypeReference, outcome: string): void {
  const { from, name, at } = type;
  if (!from && /^(error|complex\d+)$/.test(name)) {
    reportGoLoss(
      importing,
      at,
      "type-widened",
      `${outcome}: ${quote(name)} has no fixed form as data.`,
    );
    return;
  }
  const cause = from
    ? `is declared in another package, ${from.path ?? from.qualifier}`
    : "is not declared in the files that were read";
  reportGoLoss(
    importing,
    at,
    "type-unresolved",
    `${outcome}: ${quote(shortTypeName(type))} ${cause}.`,
  );
}

/** Lets generated Go use the same type. Type arguments might name what is not generated. */
function goTypeOf({ from, name, arguments: given }: TypeReference): Record<string, string> {
  if (!from?.path || given.length > 0) return {};
  const isOwnName = from.path.split("/").at(-1) === from.qualifier;
  const qualifier = isOwnName ? from.qualifier : packageNameOf(from.path);
  return { goType: `${qualifier}.${name}`, goImport: from.path };
}
