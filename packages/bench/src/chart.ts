import { type Bar, formatWhole } from "./report.js";

const width = 720;
const labelWidth = 190;
const longestBar = 460;
const rowHeight = 24;
const top = 40;

/** Horizontal bars from zero, longest first, on a white ground that suits dark pages too. */
export function barChart(title: string, bars: readonly Bar[]): string {
  const sorted = bars.toSorted((left, right) => right.value - left.value);
  const scale = longestBar / (sorted[0]?.value ?? 1);
  const height = top + rowHeight * bars.length + 10;
  const rows = sorted.flatMap(({ label, value, isOurs }, index) => {
    const y = top + rowHeight * index;
    const length = Math.round(value * scale);
    return [
      `<text x="${labelWidth - 8}" y="${y + 14}" text-anchor="end">${label}</text>`,
      `<rect x="${labelWidth}" y="${y}" width="${length}" height="18" fill="${isOurs ? "#1f6feb" : "#9aa4af"}"/>`,
      `<text x="${labelWidth + length + 6}" y="${y + 14}">${formatWhole(value)}</text>`,
    ];
  });
  const elements = [
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="24" font-weight="bold">${title}</text>`,
    ...rows,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">\n  ${elements.join("\n  ")}\n</svg>\n`;
}
