// The Export dialog, which saves the solution, the instance, a picture, a clip or the trace as a
// file, and leads to the sheets that can be printed.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import type { Report } from "splitabu";
import type { BestSoFar } from "../../engine/worker";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { errorMessage } from "../../kit/form";
import { amount, sentenceOf } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { distanceIn } from "../../player/narration/measures";
import { hasTabuList } from "../../player/state/options";
import type { Workspace } from "../../player/state/workspace";
import { ClipForm, type ClipFormat } from "../clips/clip-form";
import { download } from "../files/download";
import type { Figure } from "../files/figure";
import { pngOf } from "../files/png";
import { LOADING_READERS, loadReaders } from "../files/readers";
import { svgOf } from "../files/svg";
import { noAnswerMessage } from "../no-answer-message";
import { MapExport, type MapOnScreen } from "./map-export";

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
  /** Its buttons then do nothing, but keep the focus. */
  isBusy?: boolean;
  /** A button's accessible name is such as "Solution as CSV", unless it gives its own. */
  buttons: { label: string; accessibleName?: string; save(): void | Promise<void> }[];
  /** Choices about the file, or a message about it. */
  beneath?: TemplateResult;
}

export interface ExportProps extends MapOnScreen {
  dialogs: DialogHost;
  notices: Notices;
  /** At the step on the screen. */
  best: BestSoFar;
  workspace: Workspace;
  /** Whether Solve is searching. The run's best solution is then not the one on the map. */
  isSolveRunning: boolean;
}

/** A ref fires before its element is in the document. */
function scrollIntoView(element: Element | undefined): void {
  queueMicrotask(() => element?.scrollIntoView({ block: "nearest" }));
}

/** It stays open after a file is saved, so that the user can save several. */
export class ExportDialog implements Dialog {
  readonly title = "Export";
  readonly width = 620;
  /** Why the last export failed. Empty if it did not. */
  #failure = "";
  /** What the format of the last export could not hold, or what that export is waiting for. */
  #warnings: string[] = [];
  readonly #mapExport: MapExport;
  readonly #clipForm: ClipForm;

  constructor(private readonly props: ExportProps) {
    const { session, workspace, dialogs } = props;
    this.#mapExport = new MapExport(props, dialogs.refresh);
    this.#clipForm = new ClipForm({
      session,
      instance: workspace.instance,
      appearance: () => this.#mapExport.clipAppearance(),
      changed: dialogs.refresh,
    });
  }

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

  async #savePicture(ending: string, write: (figure: Figure) => Promise<BlobPart>): Promise<void> {
    download(this.props.workspace.instance, ending, await write(await this.#mapExport.figure()));
  }

  async #saveClip(format: ClipFormat): Promise<void> {
    this.#warnings = await this.#clipForm.save(format);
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

  /** This dialog closes first, for the same reason. Looking for the iteration can be cancelled. */
  async #showExerciseSheet(): Promise<void> {
    const { dialogs, notices, session, colours } = this.props;
    const { setup } = session;
    dialogs.close();
    const { exerciseSheetDialog } = await loadOnDemand(
      "the exercise sheet",
      () => import("../exercise-sheet/exercise-sheet"),
      notices,
    );
    if (setup !== session.setup) return;
    void session.perform("searching", async (interrupted) => {
      const dialog = await exerciseSheetDialog(session, colours, interrupted);
      if (dialog) dialogs.show(dialog);
    });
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

  #pictureRow(): ExportRow {
    return {
      name: "Picture",
      hint: "What the map shows, with a caption.",
      buttons: [
        { label: "PNG", save: () => this.#savePicture(".png", pngOf) },
        { label: "SVG", save: () => this.#savePicture(".svg", svgOf) },
      ],
    };
  }

  #clipRow(): ExportRow {
    const formats: ClipFormat[] = ["GIF", "Video"];
    return {
      name: "Clip",
      hint: "Some steps for a slide, with the narration as captions.",
      isBusy: this.#clipForm.isBusy,
      buttons: formats.map((format) => ({
        label: format,
        accessibleName: format,
        save: () => this.#saveClip(format),
      })),
      beneath: html`${this.#clipForm.render()}${this.#mapExport.renderChoices()}`,
    };
  }

  #exerciseRow(): ExportRow {
    const { setup, frame } = this.props.session;
    const phase = frame?.snapshot.phase;
    const isOver = phase === "splitCycles" || phase === "polish" || phase === "done";
    let obstacle = "";
    if (!hasTabuList(setup?.algorithm)) obstacle = "Choose a SPLITABU algorithm first.";
    else if (isOver) obstacle = "Go back to a step of the tabu search first.";
    return {
      name: "Exercise sheet",
      hint: obstacle || "It asks which tabu move is next, and has the worked answer.",
      isDisabled: obstacle !== "",
      buttons: [
        {
          label: "Print…",
          accessibleName: "Print an exercise sheet",
          save: () => this.#showExerciseSheet(),
        },
      ],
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
    return [
      solution,
      sheets,
      instance,
      this.#pictureRow(),
      this.#clipRow(),
      this.#exerciseRow(),
      trace,
    ];
  }

  #renderRow({
    name,
    hint,
    isDisabled,
    isBusy = false,
    buttons,
    beneath,
  }: ExportRow): TemplateResult {
    const rendered = buttons.map(
      ({ label, accessibleName, save }) =>
        html`<button type="button" class="button outlined" aria-label=${accessibleName ?? `${name} as ${label}`}
          ?disabled=${isDisabled} aria-disabled=${isBusy} @click=${() => isBusy || this.#trySaving(save)}>${label}</button>`,
    );
    return html`<div class="setting">
      <span>${name}<small>${hint}</small></span>
      <div class="actions last">${rendered}</div>
    </div>
    ${beneath}`;
  }

  /** They stand at the foot of the dialog, which a short window must scroll to. */
  #renderMessages(): unknown {
    const text = this.#failure + this.#warnings.join();
    if (!text) return nothing;
    const warnings = this.#warnings.map(
      (warning) => html`<p class="message" role="status">${sentenceOf(warning)}</p>`,
    );
    const messages = html`<div class="stack" ${ref(scrollIntoView)}>
      ${warnings}${errorMessage(this.#failure)}
    </div>`;
    return keyed(text, messages);
  }

  body(): TemplateResult {
    return html`<div class="stack">
      ${this.#rows().map((row) => this.#renderRow(row))}
      ${this.#renderMessages()}
    </div>`;
  }
}
