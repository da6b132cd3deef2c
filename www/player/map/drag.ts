// Dragging places on the map, for the editor, the lessons and "Your move".

import { clamp } from "../../kit/numbers";
import type { View } from "../state/view";
import type { MapView } from "./map-view";
import { MIN_DRAG_PIXELS } from "./pan-zoom";
import { MAIN_BUTTON } from "./pointing";
import { distance, type Point } from "./projection";

/** A dragged place stays this many pixels inside the map, so that it can be picked up again. */
const EDGE_MARGIN = 8;
/** Coordinates get just enough decimals to tell apart points that are this many pixels apart. */
const PRECISION_PIXELS = 5;
const MAX_DECIMALS = 12;

/** What to do as a place is dragged. Each `to` is in drawing coordinates: see `coordinatesOf`. */
export interface DragHandler {
  /** Called for every press, with null for one on empty map. Returns whether to start a drag. */
  press(place: number | null, byTouch: boolean): boolean;
  move(place: number, to: Point): void;
  /** Called on release, if the place has moved. */
  drop?(place: number, to: Point): void;
  /** Called when the drag is interrupted, for example by a second finger. */
  cancel?(): void;
}

interface Drag {
  place: number;
  pointerId: number;
  /** In the canvas's pixels. */
  pressedAt: Point;
  /** In drawing coordinates. Undefined until the pointer has moved too far for a click. */
  movedTo?: Point;
}

/**
 * Turns drawing coordinates into the instance's own, rounded to what the pointer can resolve.
 * The two differ where the instance is drawn with its x scaled, as longitudes are.
 */
export function coordinatesOf(map: MapView, { x, y }: Point): Point {
  const unitsPerPixel = map.picture?.projection.resolution ?? 1;
  const xScale = map.picture?.setup.xScale ?? 1;
  const decimalsNeeded = Math.ceil(-Math.log10(unitsPerPixel * PRECISION_PIXELS));
  const decimals = clamp(decimalsNeeded, 0, MAX_DECIMALS);
  const rounded = (value: number): number => Number(value.toFixed(decimals));
  return { x: rounded(x / xScale), y: rounded(y) };
}

/** Lets places on the map be dragged by mouse, pen or finger. */
export function listenForDrags(map: MapView, view: View, handler: DragHandler): void {
  const { canvas } = map;
  let drag: Drag | null = null;

  const cancel = (): void => {
    if (drag) handler.cancel?.();
    drag = null;
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== MAIN_BUTTON) {
      cancel();
      return;
    }
    const pressedAt = map.locate(event);
    const byTouch = event.pointerType === "touch";
    const place = map.placeAt(pressedAt, byTouch);
    const mayDrag = handler.press(place, byTouch);
    if (!mayDrag || place === null) return;
    drag = { place, pointerId: event.pointerId, pressedAt };
    canvas.setPointerCapture(event.pointerId);
  });

  canvas.addEventListener("pointermove", (event) => {
    const projection = map.picture?.projection;
    if (!drag || !projection || event.pointerId !== drag.pointerId) return;
    const pointer = map.locate(event);
    if (!drag.movedTo && distance(pointer, drag.pressedAt) < MIN_DRAG_PIXELS) return;
    drag.movedTo = projection.toInstance({
      x: clamp(pointer.x, EDGE_MARGIN, projection.width - EDGE_MARGIN),
      y: clamp(pointer.y, EDGE_MARGIN, projection.height - EDGE_MARGIN),
    });
    view.point(null);
    handler.move(drag.place, drag.movedTo);
  });

  canvas.addEventListener("pointerup", () => {
    if (drag?.movedTo) handler.drop?.(drag.place, drag.movedTo);
    drag = null;
  });

  canvas.addEventListener("pointercancel", cancel);
}
