// The Export dialog, which saves the solution, the instance, a picture or the trace as a file.

import { html, nothing, type TemplateResult } from "lit";
import { segments } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { errorMessage } from "../../kit/form";
import { amount, capitalised, cost } from "../../kit/format";
import { darkScheme, font, themeOf } from "../../kit/theme";
import type { RouteColours } from "../../player/map/colours";
import type { MapView } from "../../player/map/map-view";
import type { Session } from "../../player/state/session";
import type { View } from "../../player/state/view";
import type { Workspace } from "../../player/state/workspace";
import { download } from "../files/download";
import { type Figure, figureOf } from "../files/figure";
import { showsPartOfMap } from "../files/figure-view";
import { subjectOf } from "../files/figure-words";
import { lightTheme } from "../files/light-theme";
import { pngOf } from "../files/png";
import { svgOf } from "../files/svg";

interface FileType<Format> {
  /** The text of its button. */
  label: string;
  /** The solver's name for the format. */
  format: Format;
  /** What follows the instance's name in the name of the file. */
  ending: string;
}

type SolutionFileType = FileType<"json" | "dimacs" | "csv">;
type InstanceFileType = FileType<"json" | "dimacs" | "cvrplib">;

const SOLUTION_TYPES: SolutionFileType[] = [
  { label: "JSON", format: "json", ending: ".solution.json" },
  { label: "DIMACS", format: "dimacs", ending: ".solution.txt" },
  { label: "CSV", format: "csv", ending: ".stops.csv" },
];

const INSTANCE_TYPES: InstanceFileType[] = [
  { label: "JSON", format: "json", ending: ".json" },
  { label: "DIMACS", format: "dimacs", ending: ".sd" },
  { label: "CVRPLIB", format: "cvrplib", ending: ".vrp" },
];

/** One thing that can be exported, with a button for each of its formats. */
interface ExportRow {
  name: string;
  hint: string;
  isDisabled?: boolean;
  buttons: { label: string; save(): void | Promise<void> }[];
  /** Choices about the file, which stand beneath the row. */
  choices?: TemplateResult;
}

export interface ExportProps {
  dialogs: DialogHost;
  session: Session;
  workspace: Workspace;
  colours: RouteColours;
  map: MapView;
  view: View;
  /** The cost of the solution that the Solve panel has put on the map, if it has. */
  solveCost(): number | undefined;
}

/** It stays open after a file is saved, so that the user can save several. */
export class ExportDialog implements Dialog {
  readonly title = "Export";
  readonly width = 520;
  /** Why the last export failed. Empty if it did not. */
  #failure = "";
  /** What the format of the last export could not hold. */
  #warnings: string[] = [];
  /** Whether the picture shows all places, although the screen is zoomed in. */
  #wantsWholeMap = false;
  /** Papers and most slides are white, so a picture is dark only on request. */
  #wantsDark = false;

  constructor(private readonly props: ExportProps) {}

  async #saveSolution({ format, ending }: SolutionFileType): Promise<void> {
    const { session, workspace } = this.props;
    const text = await session.read((engine) => engine.write(format));
    download(workspace.instance, ending, text);
  }

  async #saveInstance({ format, ending }: InstanceFileType): Promise<void> {
    const { session, workspace } = this.props;
    const { text, warnings } = await session.call((engine) =>
      engine.library.writeInstance(workspace.instance ?? {}, format),
    );
    this.#warnings = warnings;
    download(workspace.instance, ending, text);
  }

  /** What the map shows, once the camera and the step's animation have come to rest. */
  async #figure(): Promise<Figure> {
    const { session, map, view, colours, solveCost } = this.props;
    // Labels are measured in the page's font. Should that fail to load, its stand-in will do.
    await document.fonts.load(font(1)).catch(() => {});
    do {
      await new Promise(requestAnimationFrame);
    } while (!map.isStill && map.canvas.isConnected);

    map.prepare();
    const { picture } = map;
    const snapshot = session.frame?.snapshot;
    if (!picture || !snapshot) throw new Error("the map has not been drawn yet");
    const subject = subjectOf(picture, { map, view, snapshot, solveCost: solveCost() });
    return figureOf(picture, subject, {
      theme: this.#wantsDark ? themeOf(map.canvas) : lightTheme(),
      colours,
      isWholeMap: this.#wantsWholeMap || !showsPartOfMap(picture),
    });
  }

  async #saveSvg(): Promise<void> {
    download(this.props.workspace.instance, ".svg", await svgOf(await this.#figure()));
  }

  async #savePng(): Promise<void> {
    download(this.props.workspace.instance, ".png", await pngOf(await this.#figure()));
  }

  /** A long trace takes a while, so the dialog closes and the user can cancel as for any search. */
  #saveTrace(): void {
    const { dialogs, session, workspace } = this.props;
    const { instance } = workspace;
    dialogs.close();
    void session.perform("searching", async (interrupted) => {
      // As blobs, the pieces of a long trace need not sit in the page's memory.
      const pieces: Blob[] = [];
      for await (const text of session.run.trace(0, session.step, interrupted)) {
        pieces.push(new Blob([text]));
      }
      if (!interrupted.aborted) download(instance, ".trace.jsonl", ...pieces);
    });
  }

  /** Runs `save`, and then shows its warnings or its failure in place of any earlier ones. */
  async #trySaving(save: () => void | Promise<void>): Promise<void> {
    this.#failure = "";
    this.#warnings = [];
    try {
      await save();
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.props.dialogs.refresh();
  }

  /** Each choice is offered only where the picture could differ from the screen. */
  #pictureRow(): ExportRow {
    const { map, dialogs } = this.props;
    const isZoomedIn = map.picture !== undefined && showsPartOfMap(map.picture);
    const chooseArea = (wantsWholeMap: boolean): void => {
      this.#wantsWholeMap = wantsWholeMap;
      dialogs.refresh();
    };
    const chooseBackground = (wantsDark: boolean): void => {
      this.#wantsDark = wantsDark;
      dialogs.refresh();
    };
    const area = segments("Area", ["Part in view", "Whole map"], this.#wantsWholeMap, chooseArea);
    const background = segments(
      "Background",
      ["On white", "On dark"],
      this.#wantsDark,
      chooseBackground,
    );
    const choices = html`<div class="export-choices">
      ${isZoomedIn ? area : nothing}${darkScheme.matches ? background : nothing}
    </div>`;
    return {
      name: "Picture",
      hint: "What the map shows, with a caption.",
      buttons: [
        { label: "PNG", save: () => this.#savePng() },
        { label: "SVG", save: () => this.#saveSvg() },
      ],
      choices: isZoomedIn || darkScheme.matches ? choices : undefined,
    };
  }

  #rows(): ExportRow[] {
    const { session } = this.props;
    const snapshot = session.frame?.snapshot;
    const bestCost = snapshot?.best.cost ?? null;
    const solution: ExportRow = {
      name: "Solution",
      hint:
        bestCost === null
          ? "There is none yet at this step."
          : `The best so far, at a cost of ${cost(bestCost)}.`,
      isDisabled: snapshot?.feasible === false,
      buttons: SOLUTION_TYPES.map((type) => ({
        label: type.label,
        save: () => this.#saveSolution(type),
      })),
    };
    const instance: ExportRow = {
      name: "Instance",
      hint: "",
      buttons: INSTANCE_TYPES.map((type) => ({
        label: type.label,
        save: () => this.#saveInstance(type),
      })),
    };
    const trace: ExportRow = {
      name: "Trace",
      hint: `Every event up to step ${amount(session.step)}.`,
      buttons: [{ label: "JSON Lines", save: () => this.#saveTrace() }],
    };
    return [solution, instance, this.#pictureRow(), trace];
  }

  #renderRow({ name, hint, isDisabled, buttons, choices }: ExportRow): TemplateResult {
    const rendered = buttons.map(
      ({ label, save }) =>
        html`<button type="button" class="button outlined" aria-label="${name} as ${label}"
          ?disabled=${isDisabled} @click=${() => this.#trySaving(save)}>${label}</button>`,
    );
    return html`<div class="setting">
      <span>${name}<small>${hint}</small></span>
      <div class="actions last">${rendered}</div>
    </div>
    ${choices}`;
  }

  body(): TemplateResult {
    const warnings = this.#warnings.map(
      (warning) => html`<p class="message" role="status">${capitalised(warning)}</p>`,
    );
    return html`<div class="stack">
      ${this.#rows().map((row) => this.#renderRow(row))}
      ${warnings}
      ${errorMessage(this.#failure)}
    </div>`;
  }
}
