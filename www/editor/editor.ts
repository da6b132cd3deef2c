import type { Point } from "../map/projection";
import { STILL } from "../state/session";
import type { Ui } from "../ui/context";
import { withNewCustomer, withoutCustomer, withPlace } from "./changes";

/** A press that moves less than this many pixels is a click. */
const DRAG_PIXELS = 4;

interface Drag {
  place: number;
  pointer: number;
  pressedAt: Point;
  /** Where the place now is, in drawing coordinates, once it has moved. */
  to?: Point;
}

/** Editing on the map: click to add, drag to move. The table beside it does the same by keyboard. */
export class Editor {
  isOpen = false;
  #drag: Drag | null = null;
  #pressedOnPlace = false;

  constructor(private readonly ui: Ui) {
    const { canvas } = ui.map;
    canvas.addEventListener("pointerdown", (event) => this.isOpen && this.#press(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", () => this.#release());
    canvas.addEventListener("pointercancel", () => this.#settle());
    canvas.addEventListener("click", (event) => this.isOpen && !this.#pressedOnPlace && this.add(this.#under(event)));
  }

  /** With a matrix, distances do not follow from positions, so there is nowhere to add or move to. */
  get isPositional(): boolean {
    return !this.ui.workspace.instance?.matrix;
  }

  toggle(): void {
    const { session, workspace, view } = this.ui;
    this.isOpen = !this.isOpen;
    workspace.scouts = !this.isOpen;
    view.forgetInstance();
    this.syncMap();
    void session.perform("idle", async () => {
      if (!this.isOpen) await session.call((engine) => engine.scout());
      await session.show(STILL);
    });
  }

  syncMap(): void {
    this.ui.map.draft = this.isOpen ? (this.ui.session.setup ?? null) : null;
    this.ui.changed();
  }

  /** Without a point, in the middle of the map's upper half. */
  add(point?: Point): void {
    const { map, workspace, view } = this.ui;
    const projection = map.picture?.projection;
    if (!projection || !this.isPositional) return;
    const spot = point ?? projection.toInstance({ x: projection.width * (0.4 + Math.random() / 5), y: projection.height * (0.25 + Math.random() / 5) });
    const coordinates = this.#coordinatesOf(spot);
    void workspace.edit((instance) => withNewCustomer(instance, coordinates)).then((failure) => {
      if (!failure) view.select(workspace.instance?.customers.length ?? null, undefined);
    });
  }

  remove(customer: number | null): void {
    if (!customer || !this.isOpen) return;
    this.ui.view.forgetSelection();
    void this.ui.workspace.edit((instance) => withoutCustomer(instance, customer));
  }

  #under(event: MouseEvent): Point | undefined {
    const { map } = this.ui;
    return map.picture?.projection.toInstance(map.locate(event));
  }

  /** No more decimals than a pixel can mean. */
  #coordinatesOf({ x, y }: Point): Point {
    const resolution = this.ui.map.picture?.projection.resolution ?? 1;
    const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(resolution * 5))));
    const xScale = this.ui.session.setup?.xScale ?? 1;
    return { x: Number((x / xScale).toFixed(decimals)), y: Number(y.toFixed(decimals)) };
  }

  #press(event: PointerEvent): void {
    const { map, view } = this.ui;
    if (!event.isPrimary || event.button !== 0) return this.#settle();
    const pressedAt = map.locate(event);
    const place = map.placeAt(pressedAt, event.pointerType === "touch");
    this.#pressedOnPlace = place !== null;
    if (place === null) return;
    view.select(place, undefined);
    if (!this.isPositional) return;
    this.#drag = { place, pointer: event.pointerId, pressedAt };
    map.canvas.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const { map, session, view } = this.ui;
    const [drag, setup, to] = [this.#drag, session.setup, this.#drag && this.#under(event)];
    if (!drag || !setup || !to || event.pointerId !== drag.pointer) return;
    const { x, y } = map.locate(event);
    if (!drag.to && Math.hypot(x - drag.pressedAt.x, y - drag.pressedAt.y) < DRAG_PIXELS) return;
    drag.to = to;
    view.point(null);
    map.draft = { ...setup, places: setup.places.map((own, place) => (place === drag.place ? { ...own, ...to } : own)) };
    this.ui.changed();
  }

  #release(): void {
    const drag = this.#drag;
    this.#drag = null;
    if (!drag?.to) return;
    const coordinates = this.#coordinatesOf(drag.to);
    void this.ui.workspace.edit((instance) => withPlace(instance, drag.place, coordinates)).then(() => this.#drag || this.syncMap());
  }

  #settle(): void {
    this.#drag = null;
    this.syncMap();
  }
}
