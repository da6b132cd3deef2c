import { html, type TemplateResult } from "lit";
import type { InstanceData } from "splitabu";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { errorMessage } from "../../kit/form";
import { amount, capitalised, cost } from "../../kit/format";
import type { RouteColours } from "../../player/map/colours";
import type { Session } from "../../player/state/session";
import type { Workspace } from "../../player/state/workspace";
import { download } from "../files/download";

const PNG_WIDTH = 2400;

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(
    PNG_WIDTH,
    Math.round((PNG_WIDTH * image.height) / image.width),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

function downloadTrace(session: Session, instance: InstanceData | undefined): void {
  void session.perform("searching", async (interrupted) => {
    // As blobs, the pieces of a long trace need not sit in the page's memory.
    const pieces: Blob[] = [];
    for await (const text of session.run.trace(0, session.step, interrupted)) {
      pieces.push(new Blob([text]));
    }
    if (!interrupted.aborted) download(instance, ".trace.jsonl", ...pieces);
  });
}

export interface ExportProps {
  dialogs: DialogHost;
  session: Session;
  workspace: Workspace;
  colours: RouteColours;
  /** Whether the map shows the best solution. The picture shows the same. */
  showsBest: boolean;
}

export function exportDialog({
  dialogs,
  session,
  workspace,
  colours,
  showsBest,
}: ExportProps): Dialog {
  const saveTrace = (): void => {
    dialogs.close();
    downloadTrace(session, workspace.instance);
  };
  let [failure, warnings] = ["", [] as string[]];
  const button = (
    what: string,
    name: string,
    save: () => unknown,
    available = true,
  ): TemplateResult => {
    const attempt = async (): Promise<void> => {
      [failure, warnings] = ["", []];
      try {
        await save();
      } catch (error) {
        failure = capitalised(messageOf(error));
      }
      dialogs.refresh();
    };
    return html`<button type="button" class="button outlined" aria-label="${what} as ${name}" ?disabled=${!available} @click=${attempt}>${name}</button>`;
  };
  const group = (name: string, hint: string, buttons: TemplateResult[]): TemplateResult =>
    html`<div class="setting"><span>${name}<small>${hint}</small></span><div class="actions last">${buttons}</div></div>`;

  const solution = (
    name: string,
    format: "json" | "dimacs" | "csv",
    ending: string,
  ): TemplateResult =>
    button(
      "Solution",
      name,
      async () =>
        download(workspace.instance, ending, await session.read((engine) => engine.write(format))),
      session.frame?.snapshot.feasible,
    );
  const instance = (
    name: string,
    format: "json" | "dimacs" | "cvrplib",
    ending: string,
  ): TemplateResult =>
    button("Instance", name, async () => {
      const written = await session.call((engine) =>
        engine.library.writeInstance(workspace.instance ?? {}, format),
      );
      warnings = written.warnings;
      download(workspace.instance, ending, written.text);
    });
  const svg = (): Promise<string> => {
    const { routes = [], best } = session.frame?.snapshot ?? {};
    const count = Math.max(routes.at(-1)?.id ?? 0, best?.routes.at(-1)?.id ?? 0) + 1;
    const fills = Array.from({ length: count }, (_, route) => colours.swatch(route, false).fill);
    return session.read((engine) =>
      engine.picture({ best: showsBest && best?.cost !== null, colours: fills }),
    );
  };
  return {
    title: "Export",
    width: 520,
    body: () => {
      const best = session.frame?.snapshot.best.cost ?? null;
      return html`<div class="stack">
        ${group("Solution", best === null ? "There is none yet at this step." : `The best so far, at ${cost(best)}.`, [solution("JSON", "json", ".solution.json"), solution("DIMACS", "dimacs", ".solution.txt"), solution("CSV", "csv", ".stops.csv")])}
        ${group("Instance", "", [instance("JSON", "json", ".json"), instance("DIMACS", "dimacs", ".sd"), instance("CVRPLIB", "cvrplib", ".vrp")])}
        ${group("Picture", showsBest ? "Of the best solution." : "Of this step.", [button("Picture", "PNG", async () => download(workspace.instance, ".png", await pngOf(await svg()))), button("Picture", "SVG", async () => download(workspace.instance, ".svg", await svg()))])}
        ${group("Trace", `Every event up to step ${amount(session.step)}.`, [button("Trace", "JSON Lines", saveTrace)])}
        ${warnings.map((warning) => html`<p class="message" role="status">${capitalised(warning)}</p>`)}${errorMessage(failure)}
      </div>`;
    },
  };
}
