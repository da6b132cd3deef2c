// What the panels in the tabs are given.

import type { Action } from "splitabu";
import type { RouteColours } from "../map/colours";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";

/** What every panel in the tabs reads. A panel that also acts on the run extends this. */
export interface PanelProps {
  model: ViewModel;
  /** What is pointed at and selected, which links a panel with the map. */
  view: View;
  colours: RouteColours;
}

/** For a panel whose buttons ask "what if?". */
export interface InterventionProps extends PanelProps {
  /** Changes what the run does at `step`. */
  intervene(step: number, action: Action): void;
}
