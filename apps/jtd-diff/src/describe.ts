/** The words that every format of the report shares. */
import { count } from "@jtdkit/cli";
import { quote, writeJson } from "@jtdkit/core";
import type { LocatedChange } from "@jtdkit/node";

const longestShownWitness = 1000;
const mostShownHeirs = 10;

export interface ChangeGroups {
  readonly breaking: readonly LocatedChange[];
  readonly waived: readonly LocatedChange[];
  readonly safe: readonly LocatedChange[];
}

export function groupChanges(changes: readonly LocatedChange[]): ChangeGroups {
  return {
    breaking: changes.filter(({ breaking }) => breaking),
    waived: changes.filter(({ waived }) => waived !== undefined),
    safe: changes.filter(({ breaking, waived }) => !breaking && waived === undefined),
  };
}

export function describeTotals(changes: readonly LocatedChange[]): string {
  if (changes.length === 0) return "No changes";
  const { breaking, waived, safe } = groupChanges(changes);
  return [
    count(breaking.length, "breaking change"),
    ...(waived.length > 0 ? [count(waived.length, "waived change")] : []),
    count(safe.length, "safe change"),
  ].join(", ");
}

/** The lines beneath a change, each as a label of ours and a text from the user's files. */
export function describeDetails(change: LocatedChange): [label: string, text: string][] {
  const { witness, affects, ref, inheritedBy, waived } = change;
  const details: [string, string][] = [];
  if (witness !== undefined) {
    const valid = ref === undefined ? "Valid" : `As ${JSON.stringify(ref)}, valid`;
    const when = affects === "forward" ? "now, invalid before" : "before, invalid now";
    const text = writeJson(witness);
    const rest = text.length > longestShownWitness ? "… (--format json has all of it)" : "";
    details.push([`${valid} ${when}`, text.slice(0, longestShownWitness) + rest]);
  }
  if (inheritedBy) {
    const more = inheritedBy.length - mostShownHeirs;
    const names = inheritedBy
      .slice(0, mostShownHeirs)
      .map((name) => quote(name))
      .join(", ");
    details.push(["Inherited by", more > 0 ? `${names} and ${more} more` : names]);
  }
  if (waived !== undefined) details.push(["Waived", waived]);
  return details;
}
