import type { Route } from "splitabu";

/** How to draw a crowded map in the worker. Lengths are in the canvas's own pixels. */
export interface SketchStyle {
  width: number;
  height: number;
  /** x, y and radius of each place. */
  discs: Float32Array;
  lineWidth: number;
  /** How much of a leg to the depot is drawn. */
  stub: number;
  /** For each route, its colour in `palette`. Routes beyond its end take the colours in turn. */
  colours: Uint8Array;
  palette: string[];
  surface: string;
  muted: string;
  ink: string;
}

let canvas: OffscreenCanvas | undefined;

/** The map without pies or labels. Steps that fly by need no more, and the page is spared the work. */
export function sketchOf(routes: Route[], tour: number[], style: SketchStyle): ImageBitmap | null {
  const { width, height, discs, palette } = style;
  if (canvas?.width !== width || canvas.height !== height)
    canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) return null;
  const disc = (place: number): [number, number, number] => [
    discs[3 * place] ?? 0,
    discs[3 * place + 1] ?? 0,
    discs[3 * place + 2] ?? 0,
  ];
  const [depotX, depotY, depotRadius] = disc(0);
  const leg = (from: number, to: number, longest = Number.POSITIVE_INFINITY): void => {
    const [[x, y], [toX, toY]] = [disc(from), disc(to)];
    const part = Math.min(1, longest / Math.hypot(toX - x, toY - y));
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + (toX - x) * part, y + (toY - y) * part);
    context.stroke();
  };
  context.fillStyle = style.surface;
  context.fillRect(0, 0, width, height);
  context.lineWidth = style.lineWidth;
  context.strokeStyle = style.muted;
  tour.forEach((from, index) => {
    leg(from, tour[index + 1] ?? 0);
  });

  const fills: string[] = [];
  for (const { id, stops } of routes) {
    const colour = palette[style.colours[id] ?? id % palette.length] ?? style.ink;
    context.strokeStyle = colour;
    stops.forEach(({ customer }, index) => {
      fills[customer] = colour;
      const next = stops[index + 1];
      if (next) leg(customer, next.customer);
      context.globalAlpha = 0.25;
      if (index === 0 || !next) leg(customer, 0, style.stub);
      context.globalAlpha = 1;
    });
  }
  for (let customer = 1; 3 * customer < discs.length; customer++) {
    context.fillStyle = fills[customer] ?? style.muted;
    context.beginPath();
    context.arc(...disc(customer), 0, 2 * Math.PI);
    context.fill();
  }
  context.fillStyle = style.ink;
  context.fillRect(depotX - depotRadius, depotY - depotRadius, 2 * depotRadius, 2 * depotRadius);
  return canvas.transferToImageBitmap();
}
