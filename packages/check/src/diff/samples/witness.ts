import { type ParsedSchema, validate } from "@jtdkit/core";
import type { Change } from "../change.js";
import type { Gap, ValuePath } from "../inclusion/gap.js";
import { isBuildable, unknownSample, type ValueSample } from "./sample.js";

/**
 * A witness holds all the required keys around its break, so the witnesses of a wide object are
 * together quadratic in its size. Those that are not small share one allowance.
 */
const smallWitnessSize = 1000;
const sharedAllowance = 2_000_000;

/** Gives a break its witness, or says why it has none. */
type Prove = (change: Change, gap: Pick<Gap, "sample" | "context">) => Change;

export function createProver(accepting: ParsedSchema, rejecting?: ParsedSchema): Prove {
  let allowance = sharedAllowance;
  return (change, { sample, context }) => {
    const remarked = (remark: string): Change => ({
      ...change,
      message: `${change.message} ${remark}`,
    });
    if (!sample.known && change.code === "undecidable") return remarked("That counts as a break.");
    const whole = wholeValue(sample, context);
    if (isBuildable(whole)) {
      const cost = whole.size > smallWitnessSize ? whole.size : 0;
      if (cost > allowance) return remarked("The witness is too large to show after so many.");
      allowance -= cost;
      const { ref } = context;
      const witness = whole.build();
      if (separates(witness, ref, accepting, rejecting)) {
        return { ...change, witness, ...(ref !== undefined && { ref }) };
      }
    } else if (whole.known) {
      return remarked("The witness is too large to show.");
    }
    const reason = "No value was found that passes the checks and unions around it";
    const remark = `${reason}, so its effect is undecidable. That counts as a break.`;
    return { ...remarked(remark), code: "undecidable" };
  };
}

/** Only under `x:checks` and `union` is a sample a guess, for the validator to confirm. Others are exact. */
function separates(
  witness: unknown,
  ref: string | undefined,
  accepting: ParsedSchema,
  rejecting?: ParsedSchema,
): boolean {
  const extensions = [accepting, rejecting].flatMap((schema) => schema?.extensions ?? []);
  if (!extensions.includes("x:checks") && !extensions.includes("union")) return true;
  const accepts = ({ json, extensions }: ParsedSchema): boolean =>
    validate(json, witness, { ref, extensions, maxErrors: 1 }).length === 0;
  return accepts(accepting) && !(rejecting && accepts(rejecting));
}

function wholeValue(part: ValueSample, context: ValuePath): ValueSample {
  let whole = part;
  for (let at: ValuePath | undefined = context; at?.wrap && isBuildable(whole); at = at.parent) {
    whole = at.wrap(whole) ?? unknownSample;
  }
  return whole;
}
