// The player's keyboard shortcuts.

import type { KeyBindings } from "../kit/keys";
import { type MapView, ZOOM_STEP } from "./map/map-view";
import type { Playback, TransportControls } from "./state/playback";
import type { View } from "./state/view";

export function transportKeys(transport: TransportControls): KeyBindings {
  return {
    " ": () => transport.toggle(),
    ArrowRight: () => transport.stepForward(),
    ArrowLeft: () => transport.stepBack(),
    Home: () => transport.goTo(0),
    End: () => transport.skipToEnd(),
  };
}

/** Zooming, and Escape, which cancels a search or else deselects the customer. */
export function mapKeys(map: MapView, view: View, playback: Playback): KeyBindings {
  return {
    "+": () => map.zoomBy(ZOOM_STEP),
    "=": () => map.zoomBy(ZOOM_STEP),
    "-": () => map.zoomBy(1 / ZOOM_STEP),
    "0": () => map.fit(),
    Escape: () => {
      if (playback.activity === "searching") void playback.pause();
      else view.select(null, undefined);
    },
  };
}
