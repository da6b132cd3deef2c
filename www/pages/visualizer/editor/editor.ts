import { coordinatesOf, listenForDrags } from "../../../player/map/drag";
import type { MapView } from "../../../player/map/map-view";
import type { Point } from "../../../player/map/projection";
import { type Session, STILL } from "../../../player/state/session";
import type { View } from "../../../player/state/view";
import type { Workspace } from "../../../player/state/workspace";
import { withNewCustomer, withoutCustomer, withPlace } from "./instance-edits";

export interface EditorProps {
  map: MapView;
  view: View;
  session: Session;
  workspace: Workspace;
  changed(): void;
}

/** Editing on the map: click to add, drag to move. The table beside it does the same by keyboard. */
export class Editor {
  isOpen = false;
  #pressedOnPlace = false;

  constructor(private readonly props: EditorProps) {
    const { map, view, workspace } = props;
    workspace.onOpened(() => this.#syncMap());
    listenForDrags(map, view, {
      press: (place) => this.#press(place),
      move: (place, to) => this.#preview(place, to),
      drop: (place, to) => this.#drop(place, to),
      cancel: () => this.#syncMap(),
    });
    map.canvas.addEventListener("click", (event) => {
      if (this.isOpen && !this.#pressedOnPlace)
        this.add(map.picture?.projection.toInstance(map.locate(event)));
    });
  }

  /** With a matrix, distances do not follow from positions, so there is nowhere to add or move to. */
  get isPositional(): boolean {
    return !this.props.workspace.instance?.matrix;
  }

  toggle(): void {
    const { session, workspace, view } = this.props;
    this.isOpen = !this.isOpen;
    workspace.precomputes = !this.isOpen;
    view.forgetInstance();
    this.#syncMap();
    void session.perform("idle", async (interrupted) => {
      if (this.isOpen) await session.seek(session.step, STILL, interrupted);
      else await session.precompute(interrupted);
    });
  }

  #syncMap(): void {
    this.props.map.draft = this.isOpen ? (this.props.session.setup ?? null) : null;
    this.props.changed();
  }

  /** Without a point, in the middle of the map's upper half. */
  add(point?: Point): void {
    const { map, workspace, view } = this.props;
    const projection = map.picture?.projection;
    if (!projection || !this.isPositional) return;
    const spot =
      point ??
      projection.toInstance({
        x: projection.width * (0.4 + Math.random() / 5),
        y: projection.height * (0.25 + Math.random() / 5),
      });
    const coordinates = coordinatesOf(this.props.map, spot);
    void workspace
      .edit((instance) => withNewCustomer(instance, coordinates))
      .then((failure) => {
        if (!failure) view.select(workspace.instance?.customers.length ?? null, undefined);
      });
  }

  remove(customer: number | null): void {
    if (!customer || !this.isOpen) return;
    this.props.view.forgetSelection();
    void this.props.workspace.edit((instance) => withoutCustomer(instance, customer));
  }

  #press(place: number | null): boolean {
    if (!this.isOpen) return false;
    this.#pressedOnPlace = place !== null;
    if (place !== null) this.props.view.select(place, undefined);
    return this.isPositional;
  }

  #preview(moved: number, to: Point): void {
    const { map, session } = this.props;
    const { setup } = session;
    map.draft = setup
      ? {
          ...setup,
          places: setup.places.map((own, place) => (place === moved ? { ...own, ...to } : own)),
        }
      : null;
    this.props.changed();
  }

  async #drop(place: number, to: Point): Promise<void> {
    const coordinates = coordinatesOf(this.props.map, to);
    if (await this.props.workspace.edit((instance) => withPlace(instance, place, coordinates)))
      this.#syncMap();
  }
}
