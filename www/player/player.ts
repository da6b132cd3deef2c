// Puts the player together from its parts.

import type { Paintable } from "../kit/animated-element";
import { Notices } from "../kit/notices";
import { CostChart } from "./chart/cost-chart";
import { RouteColours } from "./map/colours";
import { MapView } from "./map/map-view";
import { Stages } from "./stages/stages";
import { Playback } from "./state/playback";
import { Recovery } from "./state/recovery";
import { Session } from "./state/session";
import { View } from "./state/view";
import { Workspace } from "./state/workspace";

/**
 * One run with its worker, its map and its chart. Only the pages and the element hold a whole
 * player. They hand each panel and dialog the parts that it uses.
 */
export class Player implements Paintable {
  readonly colours = new RouteColours();
  readonly chart: CostChart;
  readonly notices: Notices;
  readonly view: View;
  readonly session: Session;
  readonly playback: Playback;
  readonly map: MapView;
  readonly stages: Stages;
  readonly workspace: Workspace;
  /** Whether the step's animation was still running at the last render. */
  #isAnimating = false;

  /** `changed` asks the element that shows the player to render again. */
  constructor(private readonly changed: () => void) {
    this.chart = new CostChart(changed);
    this.notices = new Notices(changed);
    this.view = new View(changed, () => this.session.refresh());
    this.session = new Session(this.view, this.notices, changed);
    this.playback = new Playback(this.session, this.notices, changed);
    this.map = new MapView(this.session, this.view, this.colours, changed);
    this.stages = new Stages(this, changed);
    this.playback.lingerOnStep = (interrupted) => this.stages.played(interrupted);
    this.workspace = new Workspace(this.session, this.notices);
    this.workspace.onOpened((sameMap) => this.#adaptView(sameMap));
    const recovery = new Recovery(this.workspace, this.notices);
    this.session.onWorkerDeath = () => void recovery.recover();
  }

  /** Forgets whatever the view holds that does not apply to the instance just opened. */
  #adaptView(sameMap: boolean): void {
    if (!sameMap) {
      this.view.forgetInstance();
      this.map.reset();
      return;
    }
    const placeCount = this.session.setup?.places.length ?? 0;
    if ((this.view.selected ?? 0) >= placeCount) this.view.forgetSelection();
  }

  /** Works out the routes' colours and the map's layout, which the panels read as they render. */
  prepare(): void {
    const { setup, frame, progress, chart, fastForward } = this.session;
    if (setup && frame) {
      const { snapshot } = frame;
      if (!fastForward) this.colours.forgetClashes(snapshot);
      this.colours.assign(setup, snapshot.routes);
      this.colours.assign(setup, snapshot.best.routes);
      this.colours.assign(setup, this.map.routesOverride ?? []);
    }
    this.#isAnimating = progress < 1;
    this.stages.update();
    this.map.matrix = this.workspace.instance?.matrix;
    this.map.prepare();
    this.chart.prepare(chart);
  }

  /** Draws the canvases, and asks for another render while the step's animation runs. */
  paint(): void {
    this.map.paint();
    this.chart.paint();
    if (this.#isAnimating) queueMicrotask(this.changed);
  }
}
