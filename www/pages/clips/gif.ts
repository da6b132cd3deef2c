// Writes a clip as a GIF that loops. Each frame holds only the pixels that have changed, and is
// transparent elsewhere, which makes the file many times smaller.

import { rgb } from "d3-color";
import { applyPalette, type Colour, GIFEncoder, quantize } from "gifenc";
import type { CreateEncoder } from "./encoder";

const PALETTE_SIZE = 256;
/** The first two colours of every palette. */
const UNCHANGED = 0;
const BACKGROUND = 1;
const RESERVED_COLOURS = 2;
/** The GIF standard's code for leaving a frame in place beneath the next. */
const KEEP_PREVIOUS_FRAME = 1;

interface IndexedFrame {
  indices: Uint8Array;
  palette: Colour[];
}

/**
 * Each pixel is its four bytes as one number. The background gets its exact colour, since the
 * slightest difference would leave a trace wherever a line has been.
 */
function changesOf(pixels: Uint32Array, previous: Uint32Array, background: Colour): IndexedFrame {
  const [backgroundPixel] = new Uint32Array(Uint8Array.of(...background, 255).buffer);
  const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
  const coloured: number[] = [];
  for (let position = 0; position < pixels.length; position++) {
    if (pixels[position] === previous[position]) continue;
    if (pixels[position] === backgroundPixel) indices[position] = BACKGROUND;
    else coloured.push(position);
  }
  if (coloured.length === 0) return { indices, palette: [background, background] };

  const rgba = new Uint8Array(
    Uint32Array.from(coloured, (position) => pixels[position] ?? 0).buffer,
  );
  const colours = quantize(rgba, PALETTE_SIZE - RESERVED_COLOURS);
  const nearestColours = applyPalette(rgba, colours);
  coloured.forEach((position, index) => {
    indices[position] = RESERVED_COLOURS + (nearestColours[index] ?? 0);
  });
  return { indices, palette: [background, background, ...colours] };
}

export const createEncoder: CreateEncoder = async (context, background) => {
  const { width, height } = context.canvas;
  const { r, g, b } = rgb(background);
  const gif = GIFEncoder();
  // No pixel of a frame is 0, so the first frame is written whole.
  let previous = new Uint32Array(width * height);
  return {
    ending: ".gif",
    // Every pixel changes during a glide, which would make the file several times larger.
    allowsGlides: false,
    async addFrame(seconds) {
      const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      const { indices, palette } = changesOf(pixels, previous, [r, g, b]);
      previous = pixels;
      gif.writeFrame(indices, width, height, {
        palette,
        delay: 1000 * seconds,
        transparent: true,
        transparentIndex: UNCHANGED,
        dispose: KEEP_PREVIOUS_FRAME,
      });
    },
    async finish() {
      gif.finish();
      return gif.bytes();
    },
    async cancel() {},
  };
};
