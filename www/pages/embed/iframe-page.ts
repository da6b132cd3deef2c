import { recordFromFragment } from "../../engine/records/link";
import { messageOf } from "../../kit/errors";
import { PlayerElement } from "./player-element";

const WIDE = "phases legend narration pseudocode tabu moves splits routes log chart controls";
const NARROW = "narration controls";

/** What an iframe shows: the linked run in a player that fills it. It stores nothing. */
export function embeddedRun(fragment: string): HTMLElement {
  const main = document.createElement("main");
  const player = new PlayerElement();
  const roomy = matchMedia("(min-width: 760px) and (min-height: 560px)");
  const fit = (): void => {
    player.panels = roomy.matches ? WIDE : NARROW;
  };
  roomy.addEventListener("change", fit);
  fit();
  player.style.cssText = "height: 100dvh; --splitabu-map-height: 100px";
  recordFromFragment(fragment).then(
    (record) => main.append(Object.assign(player, { instance: record })),
    (error: unknown) => main.append(`Cannot open the embedded run: ${messageOf(error)}`),
  );
  return main;
}
