import { unsafeCSS } from "lit";
import plot from "uplot/dist/uPlot.min.css?inline";
import shared from "./styles.css?inline";

/** What every element that shows a run needs. */
export const SHARED_STYLES = [unsafeCSS(plot), unsafeCSS(shared)];
