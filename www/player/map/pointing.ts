// What a pointer does on the map: it highlights, it selects, and it pans unless it drags a place.

import type { Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import type { Session } from "../state/session";
import type { View } from "../state/view";
import { routeAt } from "./lines";
import type { Picture } from "./paint-context";
import { MIN_DRAG_PIXELS } from "./pan-zoom";
import { distance, type Point } from "./projection";

/** What this needs of a `MapView`, which describes each member. */
interface PointableMap {
  readonly canvas: HTMLCanvasElement;
  readonly picture: Picture | undefined;
  readonly draft: Setup | null;
  readonly placesAreDraggable: boolean;
  readonly yieldsToScrolling: boolean;
  mayMoveCustomer(customer: number, byTouch: boolean): boolean;
  locate(pointer: { clientX: number; clientY: number }): Point;
  placeAt(point: Point, byTouch: boolean): number | null;
}

/** How near the pointer must come to a place or a route, in pixels. */
export const PLACE_REACH = { mouse: 4, touch: 14 };
const ROUTE_REACH = { mouse: 5, touch: 12 };
/** The value of `MouseEvent.button` for the main button, usually the left. */
export const MAIN_BUTTON = 0;

function isTouch(event: MouseEvent): boolean {
  return event instanceof PointerEvent && event.pointerType === "touch";
}

/** Whether presses on places are for changing the instance, in the editor or in a lesson. */
function arePlacesEditable(map: PointableMap): boolean {
  return map.draft !== null || map.placesAreDraggable;
}

function isOnDraggablePlace(map: PointableMap, point: Point, byTouch: boolean): boolean {
  const place = map.placeAt(point, byTouch);
  return place !== null && (arePlacesEditable(map) || map.mayMoveCustomer(place, byTouch));
}

function mayPanByTouch(map: PointableMap, event: TouchEvent): boolean {
  const touch = event.touches[0];
  if (!touch) return false;
  const isPinch = event.touches.length > 1;
  if (isPinch) return true;
  if (isOnDraggablePlace(map, map.locate(touch), true)) {
    // The page must not scroll while the place is dragged.
    if (map.yieldsToScrolling) event.preventDefault();
    return false;
  }
  return !map.yieldsToScrolling;
}

/** Whether a turn of the wheel, a press or a touch starts to pan or zoom the map. */
export function mayPanOrZoom(map: PointableMap, event: MouseEvent | TouchEvent): boolean {
  if (event.type === "wheel") return !map.yieldsToScrolling || event.ctrlKey || event.metaKey;
  if ("touches" in event) return mayPanByTouch(map, event);
  return event.button === MAIN_BUTTON && !isOnDraggablePlace(map, map.locate(event), false);
}

/** Highlights the place under the pointer or, failing that, the route. */
function highlightUnderPointer(map: PointableMap, view: View, event: MouseEvent): void {
  const at = map.locate(event);
  const place = map.placeAt(at, isTouch(event));
  map.canvas.classList.toggle("over-something", place !== null);
  if (place !== null) {
    view.point({ customers: [place], routes: [], at });
    return;
  }
  const reach = isTouch(event) ? ROUTE_REACH.touch : ROUTE_REACH.mouse;
  const route = routeAt(map.picture?.lines ?? [], at, reach);
  view.point(route === null ? null : { customers: [], routes: [route], at });
}

/** A click on a customer selects it. A second click, or one anywhere else, clears the selection. */
export function listenForPointing(map: PointableMap, view: View, session: Session): void {
  const { canvas } = map;
  let pressedAt: Point | undefined;

  canvas.addEventListener("pointermove", (event) => {
    const isHovering = event.buttons === 0;
    if (isHovering) highlightUnderPointer(map, view, event);
  });
  canvas.addEventListener("pointerleave", (event) => {
    // A finger leaves as soon as it lifts, and what it tapped should stay highlighted.
    if (!isTouch(event)) view.point(null);
  });
  canvas.addEventListener("pointerdown", (event) => {
    pressedAt = map.locate(event);
  });
  canvas.addEventListener("click", (event) => {
    const point = map.locate(event);
    const slack = isTouch(event) ? PLACE_REACH.touch : MIN_DRAG_PIXELS;
    const endsDrag = distance(pressedAt ?? point, point) >= slack;
    if (endsDrag || arePlacesEditable(map)) return;
    const place = map.placeAt(point, isTouch(event));
    const clearsSelection = place === DEPOT || place === view.selected;
    view.select(clearsSelection ? null : place, session.frame?.snapshot);
    highlightUnderPointer(map, view, event);
  });
}
