/** The page's entry point. It holds the state, sends it to the worker, and shows what comes back. */
import type {
  ControlCatalogue,
  PaneReport,
  PlaygroundResult,
  PlaygroundState,
} from "../protocol.js";
import { byId, showToast } from "./dom.js";
import { PaneEditor } from "./editor.js";
import { dataExamples } from "./examples.js";
import { showProblems } from "./findings.js";
import { type ControlGroup, showControls, showHints } from "./forms.js";
import { acceptFiles, connectLayout, showPane } from "./layout.js";
import { decodeFragment, encodeFragment, isStateFragment } from "./link.js";
import { OutputPane } from "./output-pane.js";
import { copyText, downloadFiles } from "./transfer.js";
import { WorkerClient } from "./worker-client.js";

/** The editors hold the two texts, and this holds the rest of the state. */
type Choices = Omit<PlaygroundState, "data" | "schema">;

const typingDelay = 120;

const initialState: PlaygroundState = {
  data: dataExamples[0].data,
  dataName: dataExamples[0].dataName,
  schema: "",
  isSchemaEdited: false,
  pinned: "",
  ignoredHints: [],
  settings: {},
  target: "typescript",
  view: "code",
};

let choices: Choices = initialState;
let catalogue: ControlCatalogue | undefined;
let latest: PlaygroundResult | undefined;
/** Whether the next derived schema replaces the user's edits, which Undo must then bring back. */
let isDiscardingEdits = false;

const dataEditor = new PaneEditor(byId("data-editor"), {
  label: "Sample data",
  placeholder: "Paste or drop JSON, JSON Lines, YAML or a JSON Schema.",
  onEdit: (isReplacement) => update(isReplacement ? newData("") : {}, typingDelay),
});
const schemaEditor = new PaneEditor(byId("schema-editor"), {
  label: "Schema",
  placeholder: "Or write or drop a schema here.",
  onEdit: () => update({ isSchemaEdited: true }, typingDelay),
});
const outputPane = new OutputPane({
  onView: (view) => update({ view }),
  reveal: (offset) => {
    showPane("schema");
    schemaEditor.reveal(offset);
  },
});
const worker = new WorkerClient(JSON.parse(byId("worker-source").textContent ?? ""), {
  currentState,
  onResult: showResult,
  onCatalogue(received) {
    if (catalogue) return;
    catalogue = received;
    byId("target").append(...received.targets.map(({ id, label }) => new Option(label, id)));
    showAllControls();
  },
  onCrash(message) {
    byId("panes").ariaBusy = "false";
    showToast(`This is a bug in jtdkit: ${message}`, "error");
  },
});

function currentState(): PlaygroundState {
  return { ...choices, data: dataEditor.text, schema: schemaEditor.text };
}

function update(change: Partial<Choices>, delay = 0): void {
  choices = { ...choices, ...change };
  outputPane.select(choices.view);
  byId("edited-notice").hidden = !choices.isSchemaEdited;
  byId("idle-notice").hidden = !choices.isSchemaEdited;
  byId("panes").ariaBusy = "true";
  worker.refresh(delay);
}

function setControl(key: string, value: string | boolean): void {
  update({ settings: { ...choices.settings, [key]: value } });
}

/** What was said about the old data does not hold for new data. */
function newData(dataName: string): Partial<Choices> {
  const settings = { ...choices.settings, "data.isSample": false };
  return { dataName, ignoredHints: [], settings };
}

function loadData(text: string, dataName: string): void {
  dataEditor.setText(text, { canUndo: true });
  dataEditor.scrollToTop();
  update(newData(dataName));
}

function discardEdits(): void {
  isDiscardingEdits = true;
  update({ isSchemaEdited: false });
}

function showAllControls(): void {
  if (!catalogue) return;
  const target = catalogue.targets.find(({ id }) => id === choices.target) ?? catalogue.targets[0];
  byId<HTMLSelectElement>("target").value = target?.id ?? "";
  const groups: Record<string, ControlGroup[]> = {
    "infer-controls": [["Inference", catalogue.infer]],
    "import-controls": [["Import", catalogue.import]],
    "schema-controls": [
      ["Extensions", catalogue.extensions],
      ["Format", catalogue.format],
    ],
    "code-controls": [
      [target?.label ?? "", target?.controls ?? []],
      ["Every target", catalogue.code],
    ],
    "samples-controls": [["Samples", catalogue.samples]],
    "changes-controls": [["Comparison", catalogue.changes]],
  };
  for (const [id, group] of Object.entries(groups)) {
    showControls(byId(id), group, choices.settings, setControl);
  }
}

function showReport(pane: "data" | "schema", editor: PaneEditor, report: PaneReport): void {
  const hasErrors = report.problems.some(({ severity }) => severity === "error");
  editor.setLanguage(report.language, pane === "data");
  editor.underline(report.problems);
  byId(`${pane}-status`).textContent = report.status;
  for (const id of [`${pane}-status`, `show-${pane}`])
    byId(id).classList.toggle("failed", hasErrors);
  showProblems(byId(`${pane}-problems`), report.problems, (offset) => editor.reveal(offset));
}

function showResult(result: PlaygroundResult): void {
  const { data, schema, commands } = result;
  latest = result;
  if (schema.text !== undefined) {
    schemaEditor.setText(schema.text, { canUndo: isDiscardingEdits });
    isDiscardingEdits = false;
  }
  showReport("data", dataEditor, data);
  showReport("schema", schemaEditor, schema);

  const isSample = choices.settings["data.isSample"] === true;
  byId("import-notice").hidden = !data.isJsonSchema;
  byId<HTMLInputElement>("is-sample").checked = isSample;
  byId("infer-controls").hidden = data.isJsonSchema && !isSample;
  byId("import-controls").hidden = !byId("infer-controls").hidden;
  byId("convert-notice").hidden = !schema.isJsonSchema;
  byId("edited-notice").hidden = !choices.isSchemaEdited || schema.isJsonSchema;
  byId("hints-panel").hidden = schema.hints.length === 0;
  showHints(byId("hints"), schema.hints, choices.ignoredHints, (id, isOn) => {
    const others = choices.ignoredHints.filter((other) => other !== id);
    update({ ignoredHints: isOn ? others : [...others, id] });
  });

  outputPane.show(result, choices);
  byId("command").textContent = commands.join("\n");
  byId<HTMLButtonElement>("copy-command").disabled = commands.length === 0;
  byId("panes").ariaBusy = "false";
}

function loadState({ data, schema, ...rest }: PlaygroundState): void {
  dataEditor.setText(data);
  schemaEditor.setText(schema);
  update(rest);
  showAllControls();
}

/** Returns true if the address held a state, which is now shown. */
async function openLink(): Promise<boolean> {
  if (!isStateFragment(location.hash)) return false;
  const state = await decodeFragment(location.hash).catch(() => undefined);
  if (!state) showToast("This link is damaged or cut short, so it cannot be opened.", "error");
  const question = "Replace your edited schema with the one in this link?";
  if (!state || (choices.isSchemaEdited && !confirm(question))) return false;
  loadState(state);
  return true;
}

async function share(): Promise<void> {
  const state = currentState();
  const whole = await encodeFragment(state);
  const fragment = whole ?? (await encodeFragment({ ...state, data: "", isSchemaEdited: true }));
  if (!fragment)
    return showToast("The schema is too large for a link. Download it instead.", "error");
  history.replaceState(null, "", fragment);
  await copyText(
    location.href,
    whole
      ? "Copied a link. It holds your data and schema."
      : "Copied a link to the schema. The data is too large for it.",
  );
}

function connectButtons(): void {
  const examples = byId<HTMLSelectElement>("examples");
  examples.append(...dataExamples.map(({ label }) => new Option(label)));
  examples.onchange = () => {
    const example = dataExamples[examples.selectedIndex - 1];
    examples.selectedIndex = 0;
    if (example) loadData(example.data, example.dataName);
  };
  const target = byId<HTMLSelectElement>("target");
  target.onchange = () => {
    update({ target: target.value });
    showAllControls();
  };
  const isSample = byId<HTMLInputElement>("is-sample");
  isSample.onchange = () => setControl("data.isSample", isSample.checked);

  const actions: Record<string, () => void> = {
    share,
    "replace-schema": discardEdits,
    "convert-schema": () => {
      loadData(schemaEditor.text, "");
      discardEdits();
    },
    "download-schema": () =>
      downloadFiles([{ path: latest?.schema.fileName ?? "", content: schemaEditor.text }], ""),
    "more-samples": () => {
      setControl("samples.seed", String((Number(choices.settings["samples.seed"]) || 1) + 1));
      showAllControls();
    },
    pin: () => update({ pinned: schemaEditor.text }),
    unpin: () => update({ pinned: "" }),
    "copy-command": () => copyText(latest?.commands.join(" &&\n") ?? "", "Copied the command."),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
}

connectLayout();
connectButtons();
acceptFiles((pane, text, name) => {
  if (pane === "data") return loadData(text, name);
  if (choices.isSchemaEdited && !confirm(`Replace your edited schema with ${name}?`)) return;
  schemaEditor.setText(text, { canUndo: true });
  update({ isSchemaEdited: true });
});
addEventListener("hashchange", openLink);
void openLink().then((isOpened) => isOpened || loadState(initialState));
