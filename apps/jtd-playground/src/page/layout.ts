/** What changes the arrangement of the page and not its state: panes, drawers and drop targets. */
import { byId } from "./dom.js";
import { readDroppedFile } from "./transfer.js";

const paneNames = ["data", "schema", "output"] as const;

/** Brings a pane into view. A narrow page shows only one. */
export function showPane(pane: (typeof paneNames)[number]): void {
  document.body.dataset.pane = pane;
  for (const name of paneNames) byId(`show-${name}`).ariaPressed = String(name === pane);
  if (pane !== "output") setWide(false);
}

function setWide(isWide: boolean): void {
  byId("panes").classList.toggle("wide", isWide);
  byId("widen").ariaPressed = String(isWide);
}

/** Connects the buttons that switch panes and open the drawers of options. */
export function connectLayout(): void {
  for (const name of paneNames) {
    byId(`show-${name}`).onclick = () => showPane(name);
    const [button, drawer] = [byId(`${name}-toggle`), byId(`${name}-options`)];
    const setOpen = (isOpen: boolean): void => {
      drawer.hidden = !isOpen;
      button.ariaExpanded = String(isOpen);
    };
    button.onclick = () => setOpen(button.ariaExpanded !== "true");
    drawer.onkeydown = ({ key }) => {
      if (key !== "Escape") return;
      setOpen(false);
      button.focus();
    };
  }
  byId("widen").onclick = () => setWide(byId("widen").ariaPressed !== "true");
}

/** Takes files from the Open buttons and from drops. A drop outside the schema's pane is data. */
export function acceptFiles(
  onFile: (pane: "data" | "schema", text: string, name: string) => void,
): void {
  const open = async (pane: "data" | "schema", file?: File): Promise<void> => {
    const text = file && (await readDroppedFile(file));
    if (file && text !== undefined) onFile(pane, text, file.name);
  };
  for (const pane of ["data", "schema"] as const) {
    const picker = byId<HTMLInputElement>(`${pane}-picker`);
    byId(`open-${pane}`).onclick = () => picker.click();
    picker.onchange = () => {
      void open(pane, picker.files?.[0]);
      // Otherwise choosing the same file again would be no change.
      picker.value = "";
    };
  }
  const paneUnder = ({ target }: DragEvent): "data" | "schema" =>
    byId("schema-pane").contains(target as Node) ? "schema" : "data";
  const endDrag = (): void => document.body.removeAttribute("data-drop");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.dataset.drop = paneUnder(event);
  });
  addEventListener("dragleave", endDrag);
  addEventListener("drop", (event) => {
    endDrag();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void open(paneUnder(event), file);
  });
}
