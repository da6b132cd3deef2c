// Writes a figure as an SVG file, in which lines are curves and text is text.

import fontAddress from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import type { Figure } from "./figure";
import { SvgContext, svgElement } from "./svg-context";

/** A program that ignores the font in the file falls back on faces that are no wider. */
const FONT_FAMILIES = "Inter, Helvetica, Arial, sans-serif";

/** A rule that carries the page's font within it. It is empty if the font cannot be fetched. */
async function fontFaceRule(): Promise<string> {
  const response = await fetch(fontAddress).catch(() => null);
  if (!response?.ok) return "";
  const bytes = new Uint8Array(await response.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const declarations = [
    "font-family: Inter",
    "font-weight: 400 750",
    `src: url(data:font/woff2;base64,${base64})`,
  ];
  // Inter's contextual forms would turn a name such as "3x4" into "3×4".
  return `@font-face { ${declarations.join("; ")} } text { font-feature-settings: "calt" 0 }`;
}

export async function svgOf({ width, height, title, description, bands }: Figure): Promise<string> {
  const svg = svgElement("svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": FONT_FAMILIES,
  });
  svg.append(svgElement("title", {}, title), svgElement("desc", {}, description));
  for (const band of bands) {
    const group = svgElement("g", { transform: `translate(0 ${band.top})` });
    band.paint(new SvgContext(group));
    svg.append(group);
  }
  svg.append(svgElement("style", {}, await fontFaceRule()));
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
