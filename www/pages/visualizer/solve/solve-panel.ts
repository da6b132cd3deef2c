import { html, nothing, type TemplateResult } from "lit";
import type { InstanceData, Report } from "splitabu";
import { CORES } from "../../../engine/worker-pool";
import { type Choice, dropdown, segments, textButton } from "../../../kit/controls";
import { messageOf } from "../../../kit/errors";
import { errorMessage } from "../../../kit/form";
import { amount, capitalised, cost, plural } from "../../../kit/format";
import type { MapView } from "../../../player/map/map-view";
import { newRun, optionsForNewInstance, type Workspace } from "../../../player/state/workspace";
import { ParallelSolve } from "./parallel-solve";

const BUDGETS: Choice[] = [
  ["3", "3 seconds"],
  ["10", "10 seconds"],
  ["30", "30 seconds"],
  ["60", "1 minute"],
  ["300", "5 minutes"],
  ["1800", "30 minutes"],
];
const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });

function splitCount({ routes }: Report): number {
  const served = routes
    .flatMap(({ stops }) =>
      stops.filter(({ quantity }) => quantity > 0).map(({ customer }) => customer),
    )
    .sort((a, b) => a - b);
  return new Set(served.filter((customer, index) => customer === served[index - 1])).size;
}

function resultRow(name: string, report: Report | undefined): TemplateResult {
  const detail =
    report && `${plural(report.routes.length, "route")}, ${amount(splitCount(report))} split`;
  return html`<div><dt>${name}</dt><dd><b>${report ? cost(report.cost) : "–"}</b><small>${detail}</small></dd></div>`;
}

function saving({ best, unsplit, allowsUnsplit }: ParallelSolve): unknown {
  if (!allowsUnsplit)
    return "There is no plan without splits: a customer wants more than a vehicle holds.";
  if (!best || !unsplit) return "Building the first plans…";
  const saved = unsplit.cost - best.cost;
  if (saved <= 0)
    return "No plan with splits has been found that is cheaper than this one without.";
  if (splitCount(best) === 0) return "The best plan found splits no customer.";
  return html`Splitting saves <b>${cost(saved)}</b>, or <b>${percent.format(saved / unsplit.cost)}</b>, against the best plan found without it.`;
}

export interface SolveProps {
  instance: InstanceData;
  workspace: Workspace;
  /** Shows the best solution found while the panel is open. */
  map: MapView;
  changed(): void;
  /** Called once, when the user closes the panel or opens another instance. */
  onClosed(): void;
}

/** The best plan that a time budget buys. It becomes the start solution of the run on the page. */
export class SolvePanel {
  #seconds = "10";
  #race: ParallelSolve | undefined;
  #isRunning = false;
  #showsUnsplit = false;
  #failure = "";
  #isClosed = false;
  readonly #stopListening: () => void;

  constructor(private readonly props: SolveProps) {
    const { workspace, instance } = props;
    this.#stopListening = workspace.onOpened(() => {
      if (workspace.instance !== instance) this.close();
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#race?.stop();
    this.#stopListening();
    this.props.map.routesOverride = null;
    this.props.onClosed();
    this.props.changed();
  }

  #showSolution(): void {
    if (this.#isClosed) return;
    const report = this.#showsUnsplit ? this.#race?.unsplit : this.#race?.best;
    this.props.map.routesOverride = report?.routes ?? null;
    this.props.changed();
  }

  async #solve(): Promise<void> {
    const { workspace, instance } = this.props;
    const race = new ParallelSolve(instance, workspace.options, Number(this.#seconds), () =>
      this.#showSolution(),
    );
    [this.#race, this.#isRunning, this.#failure] = [race, true, ""];
    this.#showSolution();
    await race.finished.catch((error: unknown) => {
      this.#failure = capitalised(messageOf(error));
    });
    const start = race.best?.routes.map(({ stops }) => stops);
    const keep = () =>
      start && workspace.instance === instance
        ? {
            ...newRun(
              instance,
              { ...optionsForNewInstance(workspace.options), noSplits: undefined, start },
              workspace.example,
            ),
            step: 1,
          }
        : undefined;
    await workspace.open(keep, { sameMap: true });
    this.#isRunning = false;
    this.#showSolution();
  }

  #progress(race: ParallelSolve): TemplateResult {
    const showUnsplit = (on: boolean): void => {
      this.#showsUnsplit = on;
      this.#showSolution();
    };
    return html`<progress aria-label="Time used" .value=${race.progress}></progress>
      <p class="muted">${amount(race.iterations)} iterations in ${plural(race.workers, "worker")}</p>
      <dl>${resultRow("Best plan", race.best)}${race.allowsUnsplit ? resultRow("Without splits", race.unsplit) : nothing}</dl>
      <p class="saving" role="status" aria-busy=${this.#isRunning}>${saving(race)}</p>
      ${race.unsplit ? html`<div>${segments("Plan on the map", ["Best plan", "Without splits"], this.#showsUnsplit, showUnsplit)}</div>` : nothing}
      ${race.best && !this.#isRunning ? html`<p class="muted">The best plan is kept. Export or share it, or press Done to search on from it.</p>` : nothing}`;
  }

  render(): TemplateResult {
    const race = this.#race;
    const chooseBudget = (value: string): void => {
      this.#seconds = value;
    };
    return html`<section class="solve" aria-label="Solve">
      <header><h2>Solve</h2>${textButton("Done", () => this.close())}</header>
      <p class="muted">Ruin and recreate searches on your ${plural(CORES, "core")} for the cheapest plan. Stop whenever you like: the best so far is kept.</p>
      <div class="actions">
        ${dropdown("Time budget", BUDGETS, this.#seconds, chooseBudget)}
        ${textButton(this.#isRunning ? "Stop" : "Start", () => (this.#isRunning ? race?.stop() : this.#solve()), "primary")}
      </div>
      ${race ? this.#progress(race) : nothing}${errorMessage(this.#failure)}
    </section>`;
  }
}
