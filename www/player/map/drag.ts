import type { View } from "../state/view";
import type { MapView } from "./map-view";
import type { Point } from "./projection";

/** A press that moves less than this many pixels is a click. */
const DRAG_PIXELS = 4;

export interface DragHandler {
  /** Called for every press, with null for one on empty map. True to let the place be dragged. */
  press(place: number | null): boolean;
  /** `to` is in drawing coordinates. */
  move(place: number, to: Point): void;
  drop?(place: number, to: Point): void;
  cancel?(): void;
}

/** The instance's own coordinates for a drawn point, with no more decimals than a pixel can mean. */
export function coordinatesOf(map: MapView, { x, y }: Point): Point {
  const resolution = map.picture?.projection.resolution ?? 1;
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(resolution * 5))));
  return {
    x: Number((x / (map.picture?.setup.xScale ?? 1)).toFixed(decimals)),
    y: Number(y.toFixed(decimals)),
  };
}

/** Lets places on the map be dragged by mouse, pen or finger. */
export function listenForDrags(map: MapView, view: View, handler: DragHandler): void {
  const { canvas } = map;
  let drag: { place: number; pointer: number; pressedAt: Point; to?: Point } | null = null;
  const cancel = (): void => {
    if (drag) handler.cancel?.();
    drag = null;
  };
  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return cancel();
    const pressedAt = map.locate(event);
    const place = map.placeAt(pressedAt, event.pointerType === "touch");
    if (!handler.press(place) || place === null) return;
    drag = { place, pointer: event.pointerId, pressedAt };
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    const projection = map.picture?.projection;
    if (!drag || !projection || event.pointerId !== drag.pointer) return;
    const { x, y } = map.locate(event);
    if (!drag.to && Math.hypot(x - drag.pressedAt.x, y - drag.pressedAt.y) < DRAG_PIXELS) return;
    // Dropped outside the map, a place could not be picked up again.
    const within = (value: number, size: number): number => Math.max(8, Math.min(value, size - 8));
    drag.to = projection.toInstance({
      x: within(x, projection.width),
      y: within(y, projection.height),
    });
    view.point(null);
    handler.move(drag.place, drag.to);
  });
  canvas.addEventListener("pointerup", () => {
    if (drag?.to) handler.drop?.(drag.place, drag.to);
    drag = null;
  });
  canvas.addEventListener("pointercancel", cancel);
}
