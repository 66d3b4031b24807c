/** The controls for flags and for guessed hints. */
import type { Control, ControlValues, HintChoice } from "../protocol.js";
import { htmlElement } from "./dom.js";

/** Some controls under a heading. */
export type ControlGroup = readonly [title: string, controls: readonly Control[]];

/** Fills a container with controls, each labelled with its flag. */
export function showControls(
  container: HTMLElement,
  groups: readonly ControlGroup[],
  values: ControlValues,
  onChange: (key: string, value: string | boolean) => void,
): void {
  const fieldsets = groups
    .filter(([, controls]) => controls.length > 0)
    .map(([title, controls]) =>
      htmlElement("fieldset", {}, [
        htmlElement("legend", {}, [title]),
        ...controls.map((control) => labelled(control, inputFor(control, values, onChange))),
      ]),
    );
  container.replaceChildren(...fieldsets);
}

function inputFor(
  { key, initial, choices }: Control,
  values: ControlValues,
  onChange: (key: string, value: string | boolean) => void,
): HTMLElement {
  const value = typeof values[key] === typeof initial ? values[key] : initial;
  if (typeof initial === "boolean") {
    return checkbox(key, value === true, (isChecked) => onChange(key, isChecked));
  }
  const options = choices?.map((choice) => new Option(choice || "(default)", choice));
  const input = options
    ? htmlElement("select", { name: key }, options)
    : htmlElement("input", { name: key, spellcheck: "false", autocapitalize: "off" });
  input.value = choices && !choices.includes(String(value)) ? initial : String(value);
  input.oninput = () => onChange(key, input.value);
  return input;
}

function labelled({ flag, description, initial }: Control, input: HTMLElement): HTMLElement {
  const name = htmlElement("code", {}, [flag]);
  const isSwitch = typeof initial === "boolean";
  return htmlElement("label", { class: isSwitch ? "switch" : "field" }, [
    ...(isSwitch ? [input, name] : [name, input]),
    htmlElement("small", {}, [description]),
  ]);
}

function checkbox(name: string, isOn: boolean, onChange: (isOn: boolean) => void): HTMLElement {
  const input = htmlElement("input", { type: "checkbox", name });
  input.checked = isOn;
  input.onchange = () => onChange(input.checked);
  return input;
}

const hintWords: Readonly<Record<string, string>> = {
  values: "map",
  discriminator: "tag",
  recursive: "tree",
};

/** Shows a checkbox for each hint. While the hints stay the same so do these, and keep the focus. */
export function showHints(
  container: HTMLElement,
  hints: readonly HintChoice[],
  ignored: readonly string[],
  onChange: (id: string, isOn: boolean) => void,
): void {
  const inputs = [...container.querySelectorAll("input")];
  if (inputs.length === hints.length && hints.every(({ id }, at) => inputs[at]?.name === id)) {
    for (const input of inputs) input.checked = !ignored.includes(input.name);
    return;
  }
  container.replaceChildren(
    ...hints.map(({ id, kind, pointer }) =>
      htmlElement("label", { class: "hint", title: `--${kind}-hint ${pointer}` }, [
        checkbox(id, !ignored.includes(id), (isOn) => onChange(id, isOn)),
        htmlElement("b", {}, [hintWords[kind] ?? kind]),
        " ",
        htmlElement("code", {}, [pointer || "the root"]),
      ]),
    ),
  );
}
