import { unsafeCSS } from "lit";
import plot from "uplot/dist/uPlot.min.css?inline";
import player from "./styles.css?inline";

/** The styles of the kit and of the player's panels, for an element's shadow root. */
export const PLAYER_STYLES = [unsafeCSS(plot), unsafeCSS(player)];
