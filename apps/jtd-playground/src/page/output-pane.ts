import {
  type OutputView,
  outputViews,
  type PlaygroundResult,
  type PlaygroundState,
  type ViewContent,
} from "../protocol.js";
import { byId } from "./dom.js";
import { drawDiagram } from "./draw-diagram.js";
import { PaneEditor } from "./editor.js";
import { showChanges, showProblems, summarizeChanges } from "./findings.js";
import { copyText, downloadFiles } from "./transfer.js";

interface Listeners {
  readonly onView: (view: OutputView) => void;
  /** Shows an offset of the schema's text. */
  readonly reveal: (offset: number) => void;
}

/** The third pane: its tabs, and what each of them shows. */
export class OutputPane {
  private readonly pane = byId("output-pane");
  private readonly fileMenu = byId<HTMLSelectElement>("file");
  private readonly editor = new PaneEditor(byId("output-editor"), { label: "Output" });
  private files: ViewContent["files"] = [];
  private shownPath = "";
  private shownView: OutputView | undefined;

  constructor(private readonly listeners: Listeners) {
    for (const [index, view] of outputViews.entries()) {
      const tab = byId(`tab-${view}`);
      tab.onclick = () => listeners.onView(view);
      tab.onkeydown = ({ key }) => {
        const places = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
        if (!(key in places)) return;
        const next = outputViews.at(places[key as keyof typeof places] % outputViews.length);
        byId(`tab-${next}`).focus();
        byId(`tab-${next}`).click();
      };
    }
    this.fileMenu.onchange = () => this.showFile();
    byId("copy-output").onclick = () => copyText(this.editor.text, `Copied ${this.shownPath}.`);
    byId("download-output").onclick = () => downloadFiles(this.files, "generated.zip");
    byId("download-pinned").onclick = () => downloadFiles(this.files, "");
  }

  /** Switches the tab at once. Its content follows with the next result. */
  select(view: OutputView): void {
    this.pane.dataset.view = view;
    byId("output-panel").setAttribute("aria-labelledby", `tab-${view}`);
    for (const each of outputViews) {
      byId(`tab-${each}`).setAttribute("aria-selected", String(each === view));
      byId(`tab-${each}`).tabIndex = each === view ? 0 : -1;
    }
  }

  /** Shows a result. While the schema has an error, the last output stays and is dimmed. */
  show(
    { output, changes, schema }: PlaygroundResult,
    { view, pinned }: Pick<PlaygroundState, "view" | "pinned">,
  ): void {
    const isBroken = schema.problems.some(({ severity }) => severity === "error");
    this.pane.classList.toggle("stale", isBroken);
    this.pane.classList.toggle("pinned", pinned !== "");
    byId("output-notice").hidden = output !== undefined;
    byId("output-notice").textContent = isBroken
      ? "Fix the errors in the schema to update this."
      : "Enter sample data or a schema to see the output.";
    showProblems(byId("output-problems"), output?.problems ?? []);
    byId<HTMLButtonElement>("pin").disabled = !output;
    for (const id of ["copy-output", "download-output", "download-pinned"]) {
      byId<HTMLButtonElement>(id).disabled = !output?.files.length;
    }
    if (isBroken && view === this.shownView) return;
    this.shownView = view;

    const { files = [], diagram } = output ?? {};
    const { reveal } = this.listeners;
    byId("breaking-count").textContent = String(
      changes?.filter((row) => row.breaking).length || "",
    );
    byId("changes-summary").textContent = changes ? summarizeChanges(changes) : "";
    showChanges(byId("changes"), changes ?? [], reveal);
    byId("diagram").replaceChildren(...(diagram ? [drawDiagram(diagram, reveal)] : []));
    this.files = files;
    if (view === "code" || view === "samples") this.listFiles();
  }

  private listFiles(): void {
    const paths = this.files.map(({ path }) => path);
    this.fileMenu.replaceChildren(...paths.map((path) => new Option(path, path)));
    this.fileMenu.hidden = paths.length < 2;
    if (paths.includes(this.shownPath)) this.fileMenu.value = this.shownPath;
    this.showFile();
  }

  private showFile(): void {
    const { path = "", content = "" } = this.files[this.fileMenu.selectedIndex] ?? {};
    const ending = path.replace(/.*\./, "");
    this.editor.setText(content);
    this.editor.setLanguage(ending, ending === "jsonl" || ending === "md");
    if (path !== this.shownPath) this.editor.scrollToTop();
    this.shownPath = path;
  }
}
