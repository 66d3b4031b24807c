import { type ParsedSchema, validate } from "@jtdkit/core";
import type { Change } from "./change.js";
import type { Context } from "./gap.js";
import { isBuildable, type Sample, unknownSample } from "./sample.js";

/** Gives a break its witness, once the validator has confirmed it; or says why it has none. */
export function withWitness(
  change: Change,
  { sample, context }: { sample: Sample; context: Context },
  accepting: ParsedSchema,
  rejecting?: ParsedSchema,
): Change {
  if (!sample.known && change.code === "undecidable") {
    return { ...change, message: `${change.message} That counts as a break.` };
  }
  const whole = wholeValue(sample, context);
  if (isBuildable(whole)) {
    const { ref } = context;
    const witness = whole.build();
    const accepts = ({ json, extensions }: ParsedSchema): boolean =>
      validate(json, witness, { ref, extensions, maxErrors: 1 }).length === 0;
    if (accepts(accepting) && !(rejecting && accepts(rejecting))) {
      return { ...change, witness, ...(ref !== undefined && { ref }) };
    }
  } else if (whole.known) {
    return { ...change, message: `${change.message} The witness is too large to show.` };
  }
  const reason = "No value was found that passes the checks around it";
  const message = `${change.message} ${reason}, so its effect is undecidable. That counts as a break.`;
  return { ...change, code: "undecidable", message };
}

function wholeValue(part: Sample, context: Context): Sample {
  let whole = part;
  for (let at: Context | undefined = context; at?.wrap && isBuildable(whole); at = at.parent) {
    whole = at.wrap(whole) ?? unknownSample;
  }
  return whole;
}
