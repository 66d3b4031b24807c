/** The lists of problems and of changes. An entry that has a place leads there when clicked. */
import { amountOf, type ChangeRow, mostProblems, type PaneProblem } from "../protocol.js";
import { buttonFor, htmlElement } from "./dom.js";

/** More would only slow the page down. Breaking changes come first. */
const mostChanges = 300;

/** Lists problems beneath a pane. Many warnings start folded, so that they leave room for the text. */
export function showProblems(
  container: HTMLElement,
  problems: readonly PaneProblem[],
  reveal?: (offset: number) => void,
): void {
  const items = problems.map(({ severity, message, range }) => {
    const label = range ? `Line ${range.line}` : severity === "error" ? "Error" : "Warning";
    const parts = [htmlElement("b", {}, [label]), " ", message];
    const entry = range
      ? buttonFor(() => reveal?.(range.from), "entry", parts)
      : htmlElement("span", { class: "entry" }, parts);
    return htmlElement("li", { class: severity }, [entry]);
  });
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const isCut = problems.length === mostProblems;
  const counts = Object.entries({ error: errors, warning: problems.length - errors })
    .filter(([, amount]) => amount > 0)
    .map(([noun, amount]) => amountOf(amount, noun));
  const summary = htmlElement("summary", {}, [(isCut ? "The first " : "") + counts.join(" and ")]);
  const details = htmlElement("details", {}, [summary, htmlElement("ul", {}, items)]);
  const { folded = String(errors === 0 && problems.length > 2) } = container.dataset;
  details.open = folded === "false";
  summary.onclick = () => {
    container.dataset.folded = String(details.open);
  };
  container.replaceChildren(...(items.length > 0 ? [details] : []));
}

/** Lists the changes since the pinned schema, with their witnesses. */
export function showChanges(
  list: HTMLElement,
  changes: readonly ChangeRow[],
  reveal: (offset: number) => void,
): void {
  const items = changes.slice(0, mostChanges).map((change) => {
    const { breaking, message, pointer, offset, witness } = change;
    return htmlElement("li", { class: breaking ? "breaking" : "safe" }, [
      htmlElement("b", {}, [breaking ? "Breaking" : "Safe"]),
      buttonFor(() => reveal(offset), "link", [pointer || "the root"]),
      htmlElement("p", {}, [message]),
      ...(witness
        ? [htmlElement("small", {}, [witness.label]), htmlElement("pre", {}, [witness.json])]
        : []),
    ]);
  });
  const rest = changes.length - items.length;
  if (rest > 0) items.push(htmlElement("li", {}, [`The command below lists ${rest} more.`]));
  list.replaceChildren(...items);
}

/** One sentence to stand above the list. */
export function summarizeChanges(changes: readonly ChangeRow[]): string {
  if (changes.length === 0) return "Pinned. Edit the schema or the data to see what changes.";
  const breaking = changes.filter((change) => change.breaking).length;
  return `Since the pinned schema: ${breaking} breaking, ${changes.length - breaking} safe.`;
}
