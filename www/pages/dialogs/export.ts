// The Export dialog, which saves the solution, the instance, a picture or the trace as a file, and
// leads to the drivers' sheets.

import { html, nothing, type TemplateResult } from "lit";
import type { Report } from "splitabu";
import type { BestSoFar } from "../../engine/worker";
import { segments } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { errorMessage } from "../../kit/form";
import { amount, sentenceOf } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { darkScheme, font, themeOf } from "../../kit/theme";
import type { RouteColours } from "../../player/map/colours";
import type { MapView } from "../../player/map/map-view";
import { distanceIn } from "../../player/narration/measures";
import type { Session } from "../../player/state/session";
import type { View } from "../../player/state/view";
import type { Workspace } from "../../player/state/workspace";
import { download } from "../files/download";
import { type Figure, figureOf } from "../files/figure";
import { showsPartOfMap } from "../files/figure-view";
import { subjectOf } from "../files/figure-words";
import { lightTheme } from "../files/light-theme";
import { pngOf } from "../files/png";
import { LOADING_READERS, loadReaders } from "../files/readers";
import { svgOf } from "../files/svg";
import { noAnswerMessage } from "../no-answer-message";

interface FileType<Format> {
  /** The text of its button. */
  label: string;
  /** The solver's name for the format. */
  format: Format;
  /** What follows the instance's name in the name of the file. */
  ending: string;
}

type SolutionFileType = FileType<"json" | "dimacs" | "csv" | "geojson">;
type InstanceFileType = FileType<"json" | "dimacs" | "cvrplib">;

const SOLUTION_TYPES: SolutionFileType[] = [
  { label: "JSON", format: "json", ending: ".solution.json" },
  { label: "DIMACS", format: "dimacs", ending: ".solution.txt" },
  { label: "CSV", format: "csv", ending: ".stops.csv" },
];

/** Only for places on the globe. */
const GEOJSON: SolutionFileType = {
  label: "GeoJSON",
  format: "geojson",
  ending: ".routes.geojson",
};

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
  /** A button's accessible name is such as "Solution as CSV", unless it gives its own. */
  buttons: { label: string; accessibleName?: string; save(): void | Promise<void> }[];
  /** Choices about the file, or a message about it. */
  beneath?: TemplateResult;
}

export interface ExportProps {
  dialogs: DialogHost;
  notices: Notices;
  session: Session;
  /** At the step on the screen. */
  best: BestSoFar;
  workspace: Workspace;
  colours: RouteColours;
  map: MapView;
  view: View;
  /** The cost of the solution that the Solve panel has put on the map, if it has. */
  solveCost(): number | undefined;
  /** Whether Solve is searching. The run's best solution is then not the one on the map. */
  isSolveRunning: boolean;
}

/** It stays open after a file is saved, so that the user can save several. */
export class ExportDialog implements Dialog {
  readonly title = "Export";
  readonly width = 620;
  /** Why the last export failed. Empty if it did not. */
  #failure = "";
  /** What the format of the last export could not hold, or what that export is waiting for. */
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
    const { dialogs, session, workspace } = this.props;
    await loadReaders(session, () => {
      this.#warnings = [LOADING_READERS];
      dialogs.refresh();
    });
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

  /** This dialog closes first, since it would cover the notice of a failure to load the other. */
  async #showDriverSheets(report: Report): Promise<void> {
    const { dialogs, notices, session, colours } = this.props;
    const { setup } = session;
    dialogs.close();
    const { driverSheetsDialog } = await loadOnDemand(
      "the drivers' sheets",
      () => import("../driver-sheets/driver-sheets"),
      notices,
    );
    if (setup && setup === session.setup) {
      dialogs.show(driverSheetsDialog(setup, report.routes, colours));
    }
  }

  #turnOnPassThrough(): void {
    this.props.dialogs.close();
    void this.props.workspace.setOptions({ passThrough: true });
  }

  /** Runs `save`, and then shows its warnings or its failure in place of any earlier ones. */
  async #trySaving(save: () => void | Promise<void>): Promise<void> {
    this.#failure = "";
    this.#warnings = [];
    try {
      await save();
    } catch (error) {
      this.#warnings = [];
      this.#failure = sentenceOf(error);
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
      beneath: isZoomedIn || darkScheme.matches ? choices : undefined,
    };
  }

  #describeSolution(): string {
    const { best, session, isSolveRunning, solveCost } = this.props;
    if (isSolveRunning) return "Stop Solve or let it finish, and then open Export again.";
    if (!best.report || !session.setup) return "There is none yet at this step.";
    const which = solveCost() === undefined ? "The best so far" : "The one on the map";
    return `${which}, at a cost of ${distanceIn(session.setup, best.report.cost)}.`;
  }

  #rows(): ExportRow[] {
    const { session, best, isSolveRunning } = this.props;
    const { report, whyNoAnswer }: Partial<BestSoFar> = isSolveRunning ? {} : best;
    const solutionTypes = session.setup?.geographic ? [...SOLUTION_TYPES, GEOJSON] : SOLUTION_TYPES;
    const solution: ExportRow = {
      name: "Solution",
      hint: whyNoAnswer ? "" : this.#describeSolution(),
      isDisabled: !report,
      buttons: solutionTypes.map((type) => ({
        label: type.label,
        save: () => this.#saveSolution(type),
      })),
      beneath: whyNoAnswer
        ? noAnswerMessage(whyNoAnswer, () => this.#turnOnPassThrough())
        : undefined,
    };
    const showSheets = async (): Promise<void> => {
      if (report) await this.#showDriverSheets(report);
    };
    const sheets: ExportRow = {
      name: "Drivers' sheets",
      hint: "A page for each route of that solution.",
      isDisabled: !report?.routes.length,
      buttons: [{ label: "Print…", accessibleName: "Print the drivers' sheets", save: showSheets }],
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
    return [solution, sheets, instance, this.#pictureRow(), trace];
  }

  #renderRow({ name, hint, isDisabled, buttons, beneath }: ExportRow): TemplateResult {
    const rendered = buttons.map(
      ({ label, accessibleName, save }) =>
        html`<button type="button" class="button outlined" aria-label=${accessibleName ?? `${name} as ${label}`}
          ?disabled=${isDisabled} @click=${() => this.#trySaving(save)}>${label}</button>`,
    );
    return html`<div class="setting">
      <span>${name}<small>${hint}</small></span>
      <div class="actions last">${rendered}</div>
    </div>
    ${beneath}`;
  }

  body(): TemplateResult {
    const warnings = this.#warnings.map(
      (warning) => html`<p class="message" role="status">${sentenceOf(warning)}</p>`,
    );
    return html`<div class="stack">
      ${this.#rows().map((row) => this.#renderRow(row))}
      ${warnings}
      ${errorMessage(this.#failure)}
    </div>`;
  }
}
