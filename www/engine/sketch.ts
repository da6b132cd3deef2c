// A sketch is a simplified map, without pie charts or labels, that the worker draws as a bitmap.
// While a large run plays fast, it spares the page both receiving the routes and drawing them.

import type { Route } from "splitabu";
import { DEPOT } from "./depot";

/** How to draw a sketch. Lengths are in the canvas's own pixels. */
export interface SketchStyle {
  width: number;
  height: number;
  /** Three numbers for each place, the depot first: its x, its y and its radius. */
  discs: Float32Array;
  lineWidth: number;
  /** A leg to the depot is drawn only this far from its customer. */
  stub: number;
  /** Whether a route ends at its last stop. */
  openRoutes: boolean;
  /** For each route, its colour in `palette`. Routes beyond its end take the colours in turn. */
  colours: Uint8Array;
  palette: string[];
  /** The colour of the background. */
  surface: string;
  /** The colour of the giant tour, and of customers that no route serves. */
  muted: string;
  /** The colour of the depot. */
  ink: string;
}

interface Disc {
  x: number;
  y: number;
  radius: number;
}

type Context = OffscreenCanvasRenderingContext2D;

const NUMBERS_PER_DISC = 3;
const DEPOT_LEG_OPACITY = 0.25;

/** Kept from one sketch to the next, as long as the size stays the same. */
let canvas: OffscreenCanvas | undefined;

function discOf({ discs }: SketchStyle, place: number): Disc {
  const start = NUMBERS_PER_DISC * place;
  return { x: discs[start] ?? 0, y: discs[start + 1] ?? 0, radius: discs[start + 2] ?? 0 };
}

function colourOf({ id }: Route, { colours, palette, ink }: SketchStyle): string {
  const index = colours[id] ?? id % palette.length;
  return palette[index] ?? ink;
}

/** Draws a line from one place towards another, and stops after `longest` pixels. */
function drawLeg(context: Context, from: Disc, to: Disc, longest = Number.POSITIVE_INFINITY): void {
  const share = Math.min(1, longest / Math.hypot(to.x - from.x, to.y - from.y));
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
  context.stroke();
}

function drawGiantTour(context: Context, tour: number[], style: SketchStyle): void {
  context.strokeStyle = style.muted;
  for (const [index, place] of tour.entries()) {
    const next = tour[index + 1] ?? DEPOT;
    drawLeg(context, discOf(style, place), discOf(style, next));
  }
}

function drawRoute(context: Context, route: Route, style: SketchStyle): void {
  context.strokeStyle = colourOf(route, style);
  for (const [index, { customer }] of route.stops.entries()) {
    const disc = discOf(style, customer);
    const next = route.stops[index + 1];
    if (next) drawLeg(context, disc, discOf(style, next.customer));
    const isNextToDepot = index === 0 || (!next && !style.openRoutes);
    if (isNextToDepot) {
      context.globalAlpha = DEPOT_LEG_OPACITY;
      drawLeg(context, disc, discOf(style, DEPOT), style.stub);
      context.globalAlpha = 1;
    }
  }
}

/** A split customer takes the colour of the last route that serves it. */
function drawCustomers(context: Context, routes: Route[], style: SketchStyle): void {
  const colourByCustomer: string[] = [];
  for (const route of routes) {
    const colour = colourOf(route, style);
    for (const { customer } of route.stops) colourByCustomer[customer] = colour;
  }
  const placeCount = style.discs.length / NUMBERS_PER_DISC;
  for (let customer = 1; customer < placeCount; customer++) {
    const { x, y, radius } = discOf(style, customer);
    context.fillStyle = colourByCustomer[customer] ?? style.muted;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }
}

function drawDepot(context: Context, style: SketchStyle): void {
  const { x, y, radius } = discOf(style, DEPOT);
  context.fillStyle = style.ink;
  context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
}

/** Null where the browser cannot draw in a worker. */
export function drawSketch(
  routes: Route[],
  giantTour: number[],
  style: SketchStyle,
): ImageBitmap | null {
  const { width, height } = style;
  if (canvas?.width !== width || canvas.height !== height) {
    canvas = new OffscreenCanvas(width, height);
  }
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) return null;

  context.fillStyle = style.surface;
  context.fillRect(0, 0, width, height);
  context.lineWidth = style.lineWidth;
  drawGiantTour(context, giantTour, style);
  for (const route of routes) drawRoute(context, route, style);
  drawCustomers(context, routes, style);
  drawDepot(context, style);
  return canvas.transferToImageBitmap();
}
