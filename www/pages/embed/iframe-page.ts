// The page at `#embed=…`, which Share's iframe shows: one run in a player that fills the frame.

import { recordFromFragment } from "../../engine/records/link";
import { messageOf } from "../../kit/errors";
import { PANEL_NAMES } from "./panels";
import { PlayerElement } from "./player-element";

const LARGE_FRAME = "(min-width: 760px) and (min-height: 560px)";
const LARGE_FRAME_PANELS = PANEL_NAMES.join(" ");
const SMALL_FRAME_PANELS = "narration controls";

/** A player that is as high as the frame, and shows as many panels as the frame has room for. */
function frameFillingPlayer(): PlayerElement {
  const player = new PlayerElement();
  const largeFrame = matchMedia(LARGE_FRAME);
  const choosePanels = (): void => {
    player.panels = largeFrame.matches ? LARGE_FRAME_PANELS : SMALL_FRAME_PANELS;
  };
  largeFrame.addEventListener("change", choosePanels);
  choosePanels();
  // The map's height is a minimum: the map grows into whatever the panels leave.
  player.style.cssText = "height: 100dvh; --splitabu-map-height: 100px";
  return player;
}

/** The page's content, which fills in once `fragment` has been unpacked. It stores nothing. */
export function embeddedRun(fragment: string): HTMLElement {
  const main = document.createElement("main");
  const player = frameFillingPlayer();
  recordFromFragment(fragment).then(
    (record) => {
      player.instance = record;
      main.append(player);
    },
    (error: unknown) => main.append(`Cannot open the embedded run: ${messageOf(error)}`),
  );
  return main;
}
