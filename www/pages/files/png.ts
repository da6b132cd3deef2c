// Turns the solver's SVG picture into a PNG image.

/** In pixels. The height follows from the picture's proportions. */
const PNG_WIDTH = 2400;

export async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const height = Math.round((PNG_WIDTH * image.height) / image.width);
  const canvas = new OffscreenCanvas(PNG_WIDTH, height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, PNG_WIDTH, height);
  return canvas.convertToBlob();
}
