// Editing an instance on the map: click to add a customer, and drag to move a place. The editor's
// panel does the same by keyboard.

import { DEPOT } from "../../../engine/depot";
import { isRepeatedClick } from "../../../kit/double-click";
import { coordinatesOf, listenForDrags } from "../../../player/map/drag";
import type { MapView } from "../../../player/map/map-view";
import type { Point } from "../../../player/map/projection";
import { optionsForNewInstance } from "../../../player/state/options";
import { type Session, STILL } from "../../../player/state/session";
import type { View } from "../../../player/state/view";
import { newRun, type Workspace } from "../../../player/state/workspace";
import {
  emptyInstance,
  hasCustomerAt,
  withNewCustomer,
  withoutCustomer,
  withPlaceChanged,
} from "./instance-edits";

/**
 * The square in the middle of the map's upper half where "Add a customer" puts one, in shares of
 * the map's width and height.
 */
const NEW_CUSTOMER_AREA = { left: 0.4, top: 0.25, size: 0.2 };

/** In the map's pixels. It is random so that customers added in a row do not hide each other. */
function randomPixelForNewCustomer(width: number, height: number): Point {
  const { left, top, size } = NEW_CUSTOMER_AREA;
  return { x: width * (left + size * Math.random()), y: height * (top + size * Math.random()) };
}

export interface EditorProps {
  map: MapView;
  view: View;
  session: Session;
  workspace: Workspace;
  changed(): void;
}

export class Editor {
  isOpen = false;
  /** Whether the last press was on a place. The click that follows then adds no customer. */
  #wasPressOnPlace = false;

  constructor(private readonly props: EditorProps) {
    const { map, view, workspace } = props;
    workspace.hasEditor = true;
    workspace.onOpened(() => {
      this.#resetDraft();
      if (this.isOpen) map.refitIfShrunkToDot();
    });
    listenForDrags(map, view, {
      press: (place) => this.#onPress(place),
      move: (place, to) => this.#previewMove(place, to),
      drop: (place, to) => this.#commitMove(place, to),
      cancel: () => this.#resetDraft(),
    });
    map.canvas.addEventListener("click", (event) => {
      if (!this.isOpen || this.#wasPressOnPlace || isRepeatedClick(event)) return;
      void this.addCustomer(map.locate(event));
    });
  }

  /** Whether places can be added and moved. A distance matrix would not follow their positions. */
  get canPosition(): boolean {
    return !this.props.workspace.instance?.matrix;
  }

  /** Opens or closes the editor. Either interrupts whatever the run is doing. */
  toggle(): void {
    const { map, session, workspace, view } = this.props;
    this.isOpen = !this.isOpen;
    // Every edit restarts the run, so exploring ahead waits until the editor is closed.
    workspace.isBeingEdited = this.isOpen;
    view.forgetInstance();
    this.#resetDraft();
    void session.perform("idle", async (interrupted) => {
      if (this.isOpen) {
        await session.seek(session.step, STILL, interrupted);
      } else {
        map.refitAfterEdits();
        await session.precompute(interrupted);
      }
    });
  }

  /** While the editor is open, the map shows a draft: the instance's places, without any routes. */
  #resetDraft(): void {
    const { map, session, changed } = this.props;
    map.draft = this.isOpen ? (session.setup ?? null) : null;
    changed();
  }

  /** Adds a customer and selects it. `pixel` is its position on the map, if the user chose one. */
  async addCustomer(pixel?: Point): Promise<void> {
    const { map, workspace, view } = this.props;
    const projection = map.picture?.projection;
    if (!projection || !this.canPosition) return;
    const chosenPixel = pixel ?? randomPixelForNewCustomer(projection.width, projection.height);
    const coordinates = coordinatesOf(map, projection.toInstance(chosenPixel));
    const failure = await workspace.edit((instance) => {
      // An earlier click may have put a customer there, which the map had yet to show.
      if (pixel && hasCustomerAt(instance, coordinates)) return instance;
      return withNewCustomer(instance, coordinates);
    });
    if (!failure) view.select(workspace.instance?.customers.length ?? null, undefined);
  }

  /** Replaces the instance with a depot that has no customers yet. */
  startEmpty(): void {
    void this.props.workspace.open(
      (run) => run && newRun(emptyInstance(run.instance), optionsForNewInstance(run.options)),
    );
  }

  /** Does nothing for the depot, or for null, which means that nothing is selected. */
  removeCustomer(place: number | null): void {
    if (place === null || place === DEPOT || !this.isOpen) return;
    this.props.view.forgetSelection();
    void this.props.workspace.edit((instance) => withoutCustomer(instance, place));
  }

  /** Selects the place that was pressed, if any, and says whether it may be dragged. */
  #onPress(place: number | null): boolean {
    if (!this.isOpen) return false;
    this.#wasPressOnPlace = place !== null;
    if (place !== null) this.props.view.select(place, undefined);
    return this.canPosition;
  }

  /** Moves a place in the draft only. The instance changes when the place is dropped. */
  #previewMove(dragged: number, to: Point): void {
    const { map, session, changed } = this.props;
    const { setup } = session;
    if (!setup) return;
    const places = setup.places.map((place, index) =>
      index === dragged ? { ...place, ...to } : place,
    );
    map.draft = { ...setup, places };
    changed();
  }

  async #commitMove(place: number, to: Point): Promise<void> {
    const { map, workspace } = this.props;
    const coordinates = coordinatesOf(map, to);
    const failure = await workspace.edit((instance) =>
      withPlaceChanged(instance, place, coordinates),
    );
    if (failure) this.#resetDraft();
  }
}
