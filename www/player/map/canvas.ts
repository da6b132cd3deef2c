// Keeps a canvas sharp on a screen of any density.

/** Gives the canvas a pixel for each of the screen's, and scales it to be drawn on in CSS pixels. */
export function matchScreenResolution(
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
): void {
  const { canvas } = context;
  const deviceWidth = Math.round(width * devicePixelRatio);
  const deviceHeight = Math.round(height * devicePixelRatio);
  if (canvas.width !== deviceWidth || canvas.height !== deviceHeight) {
    canvas.width = deviceWidth;
    canvas.height = deviceHeight;
  }
  context.setTransform(deviceWidth / width, 0, 0, deviceHeight / height, 0, 0);
}
