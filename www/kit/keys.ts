import type { Transport } from "../player/panels/transport";
import type { Ui } from "../player/player";

type Keys = Record<string, () => void>;

export function transportKeys(player: Transport): Keys {
  return {
    " ": () => player.toggle(),
    ArrowRight: () => player.stepForward(),
    ArrowLeft: () => player.stepBack(),
    Home: () => player.goTo(0),
    End: () => player.skipToEnd(),
  };
}

export function mapKeys({ map, view, player, session }: Ui): Keys {
  return {
    "+": () => map.zoomBy(1.5),
    "=": () => map.zoomBy(1.5),
    "-": () => map.zoomBy(1 / 1.5),
    "0": () => map.fit(),
    Escape: () =>
      session.activity === "searching" ? player.pause() : view.select(null, undefined),
  };
}

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches("input, select, textarea");
}

/** A key that means something to the focused control, or to the browser, is left to it. */
export function handleKey(keys: Keys, event: KeyboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey)
    return;
  if (event.key === " " && event.composedPath()[0] instanceof HTMLButtonElement) return;
  const action = keys[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
