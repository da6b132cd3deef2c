// The column beside the map while it shows the run: the narration, the tabs and the pseudocode.

import { nothing } from "lit";
import { pseudocodePanel } from "../../player/panels/pseudocode";
import { type TabsProps, tabs } from "../../player/panels/tabs";

/** It matches the layout for short windows in layout.css. */
const SHORT_WINDOW = matchMedia("(height <= 660px) and (width >= 600px)");

export interface RunColumnProps extends TabsProps {
  narration: unknown;
  /** The group "Result" at the end of the run, and null before it. It replaces the pseudocode. */
  result: unknown;
  /** The name of the stage on the screen, while a step is shown in stages. */
  stage?: string;
}

export function runColumn({ narration, result, stage, ...props }: RunColumnProps): unknown {
  const { view, model } = props;
  const pseudocode = result ? nothing : pseudocodePanel(view, model, SHORT_WINDOW.matches, stage);
  return [narration, result, tabs(props), pseudocode];
}
