/** The page is built from nodes and never from markup, so the user's text can only be text. */

type Attributes = Readonly<Record<string, string | number>>;
type Children = readonly (Node | string)[];

/** The element of index.html that has this id. */
export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

function filled<Type extends Element>(
  node: Type,
  attributes: Attributes,
  children: Children,
): Type {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) node.append(child);
  return node;
}

/** Creates an HTML element. */
export function htmlElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: Children = [],
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

/** Creates an SVG element. */
export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: Children = [],
): SVGElementTagNameMap[Tag] {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Creates a button. */
export function buttonFor(action: () => void, className: string, children: Children): HTMLElement {
  const button = htmlElement("button", { type: "button", class: className }, children);
  button.onclick = action;
  return button;
}

let toastTimer: number | undefined;

/** Shows a message at the top of the page. An error stays until it is dismissed. */
export function showToast(message: string, kind: "info" | "error" = "info"): void {
  const toast = byId("toast");
  const dismiss = (): void => toast.replaceChildren();
  const extras = kind === "error" ? [buttonFor(dismiss, "", ["Dismiss"])] : [];
  toast.replaceChildren(htmlElement("p", { class: kind }, [message, ...extras]));
  clearTimeout(toastTimer);
  if (kind === "info") toastTimer = setTimeout(dismiss, 3000);
}
