import { TOUR } from "./emphasis";
import { isDepotLeg, type Line, pointOn } from "./lines";
import { FADED_ALPHA, isUndone, motionOf, type PaintContext } from "./paint-context";

/** A dropped leg stays as a trace, so that a paused move can still be read. */
const DROPPED_ALPHA = 0.55;

function trace(context: CanvasRenderingContext2D, line: Line, part = 1): void {
  const { start, control } = line;
  const end = part === 1 ? line.end : pointOn(line, part);
  context.moveTo(start.x, start.y);
  if (!control) context.lineTo(end.x, end.y);
  else
    context.quadraticCurveTo(
      start.x + (control.x - start.x) * part,
      start.y + (control.y - start.y) * part,
      end.x,
      end.y,
    );
}

function colourOf({ theme, colours }: PaintContext, route: number): string {
  return route === TOUR ? theme.muted : colours.swatch(route, theme.dark).fill;
}

export function paintLines(brush: PaintContext): void {
  const { context, scene, projection, colours } = brush;
  const width = Math.min(3, Math.max(1, projection.spacing / 26 + 0.4));
  const depotAlpha = Math.max(0.3, 0.6 - scene.routeCount / 100);
  const hasFocus = scene.routes.length > 0;

  // One path for each look keeps thousands of legs to a few dozen calls.
  const batches = new Map<number, Line[]>();
  for (const line of brush.lines) {
    const { route, change } = line.stroke;
    if (change) continue;
    const look = route === TOUR ? 0 : 1 + colours.index(route) + (isDepotLeg(line.stroke) ? 0 : 20);
    const key = look + (brush.isFaded(route) || (route === TOUR && scene.tourIsBackdrop) ? 0 : 100);
    const batch = batches.get(key);
    if (batch) batch.push(line);
    else batches.set(key, [line]);
  }
  for (const [key, batch] of [...batches].sort(([a], [b]) => a - b)) {
    const stroke = batch[0]?.stroke;
    if (!stroke) continue;
    const [faded, toDepot] = [key < 100, isDepotLeg(stroke)];
    const focused = hasFocus && !faded && stroke.route !== TOUR;
    const fading = stroke.route === TOUR ? 0.4 : FADED_ALPHA;
    context.globalAlpha = faded
      ? fading * (toDepot ? 0.7 : 1)
      : toDepot
        ? focused
          ? 0.7
          : depotAlpha
        : 1;
    context.lineWidth = (focused ? Math.max(width, 2.2) : width) * (toDepot ? 0.65 : 1);
    context.strokeStyle = colourOf(brush, stroke.route);
    context.beginPath();
    for (const line of batch) trace(context, line);
    context.stroke();
  }
  paintChanges(brush, Math.max(width, 2.2));
  context.globalAlpha = 1;
}

function paintChanges(brush: PaintContext, width: number): void {
  const { context, theme } = brush;
  const { leaving, arriving, isAttempt } = motionOf(brush);
  const [going, coming] = isAttempt ? ["added", "dropped"] : ["dropped", "added"];
  const changed = (change: string | undefined): Line[] =>
    brush.lines.filter(({ stroke }) => stroke.change === change);
  const draw = (line: Line, tourColour: string, part: number): void => {
    context.strokeStyle =
      line.stroke.route === TOUR ? tourColour : colourOf(brush, line.stroke.route);
    context.beginPath();
    trace(context, line, part);
    context.stroke();
  };
  context.setLineDash([5, 1 + 6 * leaving]);
  context.globalAlpha = 1 - (1 - DROPPED_ALPHA) * leaving;
  context.lineWidth = width * (1 - 0.3 * leaving);
  for (const line of changed(going)) draw(line, theme.bad, 1);
  context.setLineDash([]);
  if (arriving === 0) return;
  context.globalAlpha = 1;
  const added = changed(coming);
  context.lineWidth = width * (added.length > 12 || (isUndone(brush) && !isAttempt) ? 1 : 1.6);
  for (const line of added) draw(line, theme.accent, arriving);
}
