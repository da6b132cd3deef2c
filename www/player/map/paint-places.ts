import type { Share, Visit } from "splitabu";
import { easedProgress, FADED_ALPHA, isUndone, motionOf, type PaintContext } from "./paint-context";
import type { Disc } from "./projection";

const TURN = 2 * Math.PI;
/** Smaller pies have no room for lines between their slices. */
const SMALLEST_RULED_PIE = 5;

function circle(path: CanvasPath, { x, y, radius }: Disc, grow = 0): void {
  path.moveTo(x + radius + grow, y);
  path.arc(x, y, radius + grow, 0, TURN);
}

/** What must be added to the shares as they stand, to show them part of the way through the step. */
function inTransit(brush: PaintContext): Visit[] {
  const { scene, progress } = brush;
  const scaled = (visits: Visit[], by: number): Visit[] =>
    visits.map((visit) => ({ ...visit, quantity: visit.quantity * by }));
  const transfers = scene.rebuild
    ? [...scene.rebuild.kicked, ...scene.rebuild.shifted]
    : scene.flows;
  const ends = (end: "from" | "to"): Visit[] =>
    transfers.map((transfer) => ({ ...transfer, route: transfer[end] }));
  if (!scene.rebuild) {
    const pending = 1 - easedProgress(progress, 0.35, 0.8);
    return [...scaled(ends("from"), pending), ...scaled(ends("to"), -pending)];
  }
  const [removed, placed] = [
    [...scene.rebuild.removed, ...ends("from")],
    [...scene.rebuild.placed, ...ends("to")],
  ];
  const { leaving, arriving, isAttempt } = motionOf(brush);
  if (isAttempt) return [...scaled(removed, -leaving), ...scaled(placed, arriving)];
  const [going, coming] = isUndone(brush) ? [placed, removed] : [removed, placed];
  return [...scaled(going, 1 - leaving), ...scaled(coming, arriving - 1)];
}

function sharesWith(moving: Visit[], customer: number, shares: Share[]): Share[] {
  const own = moving.filter((visit) => visit.customer === customer);
  if (own.length === 0) return shares;
  const quantities = new Map(shares.map(({ route, quantity }) => [route, quantity]));
  for (const { route, quantity } of own)
    quantities.set(route, (quantities.get(route) ?? 0) + quantity);
  const moved = [...quantities].map(([route, quantity]) => ({ route, quantity }));
  return moved.filter(({ quantity }) => quantity > 0).sort((a, b) => a.route - b.route);
}

export function paintPlaces(brush: PaintContext): void {
  const { context, setup, scene, projection, theme, colours } = brush;
  const [backing, hollow, toured, rules] = [new Path2D(), new Path2D(), new Path2D(), new Path2D()];
  const slices = new Map<number, { path: Path2D; route: number }>();
  const sliceOf = (route: number): Path2D => {
    const key = colours.index(route) + (brush.isFaded(route) ? 0 : 100);
    const batch = slices.get(key) ?? { path: new Path2D(), route };
    slices.set(key, batch);
    return batch.path;
  };
  const moving = brush.progress < 1 ? inTransit(brush) : [];
  const needsBacking = scene.routes.length > 0 || projection.spacing > 24;

  setup.places.forEach(({ demand }, customer) => {
    const disc = projection.disc(customer);
    if (customer === 0 || !projection.isVisible(disc)) return;
    const { x, y, radius } = disc;
    const shares = sharesWith(moving, customer, scene.shares.get(customer) ?? []);
    if (needsBacking) circle(backing, disc, radius > SMALLEST_RULED_PIE ? 1.5 : 0.5);
    let served = 0;
    for (const { route, quantity } of shares) {
      const path = sliceOf(route);
      const start = (served / demand - 0.25) * TURN;
      served += quantity;
      if (quantity >= demand) circle(path, disc);
      else {
        path.moveTo(x, y);
        path.arc(x, y, radius, start, start + (quantity / demand) * TURN);
        if (radius < SMALLEST_RULED_PIE || shares.length > 12) continue;
        rules.moveTo(x, y);
        rules.lineTo(x + radius * Math.cos(start), y + radius * Math.sin(start));
      }
    }
    if (served < demand * 0.999999 || demand === 0)
      circle(scene.onTour.has(customer) && !scene.tourIsBackdrop ? toured : hollow, disc, -0.6);
  });

  context.fillStyle = theme.surface;
  context.fill(backing);
  context.lineWidth = projection.spacing > 40 ? 1.5 : 1;
  context.strokeStyle = theme.muted;
  context.stroke(hollow);
  context.fillStyle = theme.lineStrong;
  context.fill(toured);
  context.stroke(toured);
  for (const { path, route } of slices.values()) {
    context.globalAlpha = brush.isFaded(route) ? FADED_ALPHA + 0.08 : 1;
    context.fillStyle = colours.swatch(route, theme.dark).fill;
    context.fill(path);
  }
  context.globalAlpha = 1;
  context.strokeStyle = theme.surface;
  context.stroke(rules);
  paintDepot(brush);
  paintRings(brush);
}

function paintDepot({ context, projection, theme }: PaintContext): void {
  const { x, y, radius } = projection.disc(0);
  context.beginPath();
  context.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius * 0.3);
  context.lineWidth = 4;
  context.strokeStyle = theme.surface;
  context.stroke();
  context.fillStyle = theme.ink;
  context.fill();
}

function paintRings({ context, scene, projection, theme, progress, selected }: PaintContext): void {
  const ring = (places: number[], colour: string, width: number, grow: number): void => {
    context.beginPath();
    for (const place of places)
      circle(context, projection.disc(place), grow + (place === 0 ? 4 : 0));
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke();
  };
  context.setLineDash([1, 4]);
  ring(scene.considered, theme.accent, 2, 5);
  context.setLineDash([]);
  ring(scene.subjects, theme.ink, 2, 4 + 9 * (1 - easedProgress(progress, 0, 0.3)));
  if (selected !== null) ring([selected], theme.accent, 3, 5);
}
