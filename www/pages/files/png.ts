// Paints a figure as a PNG image, with enough pixels for print.

import type { Figure } from "./figure";

/** In pixels. The height follows from the figure's proportions. */
const PNG_WIDTH = 2400;

export async function pngOf({ width, height, bands }: Figure): Promise<Blob> {
  const scale = PNG_WIDTH / width;
  // Rounding up would leave a last row of pixels that is half transparent.
  const canvas = new OffscreenCanvas(PNG_WIDTH, Math.floor(height * scale));
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser cannot draw the picture; try SVG");
  for (const band of bands) {
    context.save();
    context.scale(scale, scale);
    context.translate(0, band.top);
    band.paint(context);
    context.restore();
  }
  return canvas.convertToBlob();
}
