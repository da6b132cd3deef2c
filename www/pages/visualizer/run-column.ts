// The column beside the map while it shows the run: the narration, the pseudocode and the tabs.

import { pseudocodePanel } from "../../player/panels/pseudocode";
import { type TabsProps, tabs } from "../../player/panels/tabs";

export interface RunColumnProps extends TabsProps {
  narration: unknown;
  /** The group "Result" at the end of the run, and null before it. */
  result: unknown;
}

export function runColumn({ narration, result, ...props }: RunColumnProps): unknown {
  return [narration, result ?? pseudocodePanel(props.model), tabs(props)];
}
