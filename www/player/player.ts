import { CostChart } from "./chart/cost-chart";
import { Editor } from "../pages/visualizer/editor/editor";
import { RouteColours } from "./map/colours";
import { MapView } from "./map/map-view";
import type { Shown } from "./state/view-model";
import { Notices } from "../kit/notices";
import { Player } from "./state/playback";
import { Session } from "./state/session";
import { View } from "./state/view";
import { Workspace } from "./state/workspace";
import type { Dialog } from "../kit/dialog";

export interface SidePanel {
  render(): unknown;
  close(): void;
}

/** Everything that a panel can read or act on. `changed` asks for a new frame. */
export class Ui {
  readonly colours = new RouteColours();
  readonly chart = new CostChart();
  readonly notices: Notices;
  readonly view: View;
  readonly session: Session;
  readonly player: Player;
  readonly map: MapView;
  readonly workspace: Workspace;
  readonly editor: Editor;
  dialog: Dialog | null = null;
  /** Takes the place of the debugger's panels while a race of workers is on the map. */
  solving: SidePanel | null = null;
  #animating = false;

  /** Called whenever another instance or run has been loaded. */
  onOpened = (): void => {};

  constructor(readonly changed: () => void) {
    this.notices = new Notices(changed);
    this.view = new View(changed, () => this.session.refresh());
    this.session = new Session(this.view, this.notices, changed);
    this.player = new Player(this.session, this.notices);
    this.map = new MapView(this.session, this.view, this.colours, changed);
    this.workspace = new Workspace(this.session, this.notices, (sameMap) => {
      if ((this.view.selected ?? 0) >= (this.session.setup?.places.length ?? 0))
        this.view.forgetSelection();
      this.editor.syncMap();
      this.onOpened();
      if (sameMap) return;
      this.view.forgetInstance();
      this.map.fit();
    });
    this.editor = new Editor(this);
  }

  get shown(): Shown | undefined {
    const { setup, frame } = this.session;
    return setup && frame && { ...frame, setup };
  }

  /** Before the panels render, since they read the map's layout and the routes' colours. */
  prepare(): void {
    const { setup, frame, progress, chart, hurried } = this.session;
    if (setup && frame) {
      if (!hurried) this.colours.forgetClashes(frame.snapshot);
      for (const routes of [frame.snapshot.routes, frame.snapshot.best.routes, this.map.plan ?? []])
        this.colours.meet(setup, routes);
    }
    this.#animating = progress < 1;
    this.map.prepare();
    this.chart.prepare(chart);
  }

  paint(): void {
    this.map.paint();
    this.chart.paint();
    if (this.#animating) queueMicrotask(this.changed);
  }

  show(dialog: Dialog | null): void {
    this.dialog = dialog;
    this.changed();
  }
}
