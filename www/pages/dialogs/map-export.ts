// How the Export dialog shows the map in a picture or a clip: which part of it, and on what.

import { html, nothing } from "lit";
import { segments } from "../../kit/controls";
import { darkScheme, font, type Theme, themeOf } from "../../kit/theme";
import type { RouteColours } from "../../player/map/colours";
import type { MapView } from "../../player/map/map-view";
import type { Picture } from "../../player/map/paint-context";
import type { Session } from "../../player/state/session";
import type { View } from "../../player/state/view";
import type { ClipPlan } from "../clips/clip";
import { MAP_SIZE } from "../clips/clip-frame";
import { type Figure, figureOf } from "../files/figure";
import { sameView, showsPartOfMap } from "../files/figure-view";
import { subjectOf } from "../files/figure-words";
import { lightTheme } from "../files/light-theme";

export interface MapOnScreen {
  session: Session;
  colours: RouteColours;
  map: MapView;
  view: View;
  /** The cost of the solution that the Solve panel has put on the map, if it has. */
  solveCost(): number | undefined;
}

export class MapExport {
  /** Whether to show all places, although the screen is zoomed in. */
  #wantsWholeMap = false;
  /** Papers and most slides are white, so the background is dark only on request. */
  #wantsDark = false;

  constructor(
    private readonly screen: MapOnScreen,
    private readonly changed: () => void,
  ) {}

  get #theme(): Theme {
    return this.#wantsDark ? themeOf(this.screen.map.canvas) : lightTheme();
  }

  /** What the map shows, once the camera and the step's animation have come to rest. */
  async #pictureAtRest(): Promise<Picture> {
    const { map } = this.screen;
    // Labels are measured in the page's font. Should that fail to load, its stand-in will do.
    await document.fonts.load(font(1)).catch(() => {});
    do {
      await new Promise(requestAnimationFrame);
    } while (!map.isStill && map.canvas.isConnected);

    map.prepare();
    if (!map.picture) throw new Error("the map has not been drawn yet");
    return map.picture;
  }

  async figure(): Promise<Figure> {
    const { session, map, view, colours, solveCost } = this.screen;
    const picture = await this.#pictureAtRest();
    const snapshot = session.frame?.snapshot;
    if (!snapshot) throw new Error("no run is open");
    const subject = subjectOf(picture, { map, view, snapshot, solveCost: solveCost() });
    const isWholeMap = this.#wantsWholeMap || !showsPartOfMap(picture);
    return figureOf(picture, subject, { theme: this.#theme, colours, isWholeMap });
  }

  /** A clip follows the moves if the screen does, and otherwise keeps the user's own view. */
  async clipAppearance(): Promise<Pick<ClipPlan, "theme" | "colours" | "area">> {
    const picture = await this.#pictureAtRest();
    const style = { theme: this.#theme, colours: this.screen.colours };
    if (this.#wantsWholeMap) return { ...style, area: "whole" };
    if (this.#followsMoves) return { ...style, area: "moves" };
    return { ...style, area: showsPartOfMap(picture) ? sameView(picture, MAP_SIZE) : "whole" };
  }

  get #followsMoves(): boolean {
    const { map } = this.screen;
    return map.canFollowMoves && map.followsMoves;
  }

  /** Each choice is offered only where the file could differ from the screen. */
  renderChoices(): unknown {
    const { picture } = this.screen.map;
    const offersArea = this.#followsMoves || (picture !== undefined && showsPartOfMap(picture));
    if (!offersArea && !darkScheme.matches) return nothing;
    const chooseArea = (wantsWholeMap: boolean): void => {
      this.#wantsWholeMap = wantsWholeMap;
      this.changed();
    };
    const chooseBackground = (wantsDark: boolean): void => {
      this.#wantsDark = wantsDark;
      this.changed();
    };
    const area = segments("Area", ["Part in view", "Whole map"], this.#wantsWholeMap, chooseArea);
    const background = segments(
      "Background",
      ["On white", "On dark"],
      this.#wantsDark,
      chooseBackground,
    );
    return html`<div class="export-choices">
      <span>Pictures and clips</span>
      ${offersArea ? area : nothing}${darkScheme.matches ? background : nothing}
    </div>`;
  }
}
