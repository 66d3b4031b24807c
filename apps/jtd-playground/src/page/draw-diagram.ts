import type { DiagramBox, TypeDiagram } from "../protocol.js";
import { svgElement } from "./dom.js";

const padding = 10;
const titleHeight = 30;

/** A wide diagram shrinks to fit down to this scale, and scrolls after that. */
const smallestScale = 0.8;

/** Draws the diagram. A type leads to its place in the schema, and lights its arrows up. */
export function drawDiagram(
  { width, height, boxes, arrows }: TypeDiagram,
  reveal: (offset: number) => void,
): SVGElement {
  const paths = arrows.map(({ path, isRef }) =>
    svgElement("path", { d: path, class: isRef ? "arrow" : "arrow inline" }),
  );
  const groups = boxes.map((box, index) => {
    const group = drawBox(box);
    const light = (isOn: boolean) => (): void => {
      for (const [at, { from, to }] of arrows.entries()) {
        if (from === index || to === index) paths[at]?.classList.toggle("lit", isOn);
      }
    };
    for (const name of ["pointerenter", "focus"]) group.addEventListener(name, light(true));
    for (const name of ["pointerleave", "blur"]) group.addEventListener(name, light(false));
    group.onclick = () => reveal(box.offset);
    group.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      reveal(box.offset);
    };
    return group;
  });
  const tip = svgElement(
    "marker",
    {
      id: "tip",
      viewBox: "0 0 8 8",
      refX: 8,
      refY: 4,
      markerWidth: 6,
      markerHeight: 6,
      orient: "auto",
    },
    [svgElement("path", { d: "M0 0L8 4L0 8z" })],
  );
  const svg = svgElement(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "The types and their refs" },
    [tip, ...paths, ...groups],
  );
  svg.style.width = `clamp(${width * smallestScale}px, 100%, ${width}px)`;
  return svg;
}

function drawBox({ name, kind, x, y, width, height, rows }: DiagramBox): SVGGElement {
  const line = (at: number, left: string, right: string, style: string): SVGElement[] => [
    svgElement("text", { x: padding, y: at, class: `${style} left` }, [left]),
    svgElement("text", { x: width - padding, y: at, class: `${style} right` }, [right]),
  ];
  const attributes = {
    transform: `translate(${x} ${y})`,
    class: `box ${kind}`,
    tabindex: 0,
    role: "button",
    "aria-label": `${name}, ${kind}`,
  };
  return svgElement("g", attributes, [
    svgElement("rect", { width, height, rx: 7, class: "body" }),
    svgElement("rect", { width, height: titleHeight, rx: 7, class: "band" }),
    ...line(titleHeight / 2, name, kind, "title"),
    ...rows.flatMap((row) => line(row.y, row.label, row.type, "row")),
  ]);
}
