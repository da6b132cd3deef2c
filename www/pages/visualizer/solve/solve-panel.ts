import { html, nothing, type TemplateResult } from "lit";
import type { InstanceData, Report } from "splitabu";
import { CORES } from "../../../engine/worker-pool";
import { messageOf } from "../../../kit/notices";
import { carriedOver, freshWork } from "../../../player/state/workspace";
import { amount, capitalised, cost, plural } from "../../../kit/format";
import type { SidePanel, Ui } from "../../../player/player";
import { type Choice, dropdown, segments, textButton } from "../../../kit/controls";
import { errorMessage } from "../../../kit/dialog";
import { Race } from "./parallel-solve";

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

function standing(name: string, report: Report | undefined): TemplateResult {
  const detail =
    report && `${plural(report.routes.length, "route")}, ${amount(splitCount(report))} split`;
  return html`<div><dt>${name}</dt><dd><b>${report ? cost(report.cost) : "–"}</b><small>${detail}</small></dd></div>`;
}

function saving({ best, unsplit, allowsUnsplit }: Race): unknown {
  if (!allowsUnsplit)
    return "There is no plan without splits: a customer wants more than a vehicle holds.";
  if (!best || !unsplit) return "Building the first plans…";
  const saved = unsplit.cost - best.cost;
  if (saved <= 0)
    return "No plan with splits has been found that is cheaper than this one without.";
  if (splitCount(best) === 0) return "The best plan found splits no customer.";
  return html`Splitting saves <b>${cost(saved)}</b>, or <b>${percent.format(saved / unsplit.cost)}</b>, against the best plan found without it.`;
}

/** The best plan that a time budget buys. It becomes the start solution of the run on the page. */
class SolvePanel implements SidePanel {
  #seconds = "10";
  #race: Race | undefined;
  #isRunning = false;
  #showsUnsplit = false;
  #failure = "";

  constructor(
    private readonly ui: Ui,
    private readonly instance: InstanceData,
  ) {
    ui.onOpened = () => ui.workspace.instance !== instance && this.close();
  }

  close(): void {
    const { ui } = this;
    this.#race?.stop();
    if (ui.solving !== this) return;
    Object.assign(ui, { solving: null, onOpened: () => {} });
    ui.map.plan = null;
    ui.changed();
  }

  #showPlan(): void {
    const { ui } = this;
    if (ui.solving === this)
      ui.map.plan = (this.#showsUnsplit ? this.#race?.unsplit : this.#race?.best)?.routes ?? null;
    ui.changed();
  }

  async #solve(): Promise<void> {
    const { workspace } = this.ui;
    const race = new Race(this.instance, workspace.options, Number(this.#seconds), () =>
      this.#showPlan(),
    );
    [this.#race, this.#isRunning, this.#failure] = [race, true, ""];
    this.#showPlan();
    await race.finished.catch((error: unknown) => {
      this.#failure = capitalised(messageOf(error));
    });
    const start = race.best?.routes.map(({ stops }) => stops);
    const keep = () =>
      start && workspace.instance === this.instance
        ? {
            ...freshWork(
              this.instance,
              { ...carriedOver(workspace.options), noSplits: undefined, start },
              workspace.example,
            ),
            step: 1,
          }
        : undefined;
    await workspace.open(keep, { sameMap: true });
    this.#isRunning = false;
    this.#showPlan();
  }

  #progress(race: Race): TemplateResult {
    const showUnsplit = (on: boolean): void => {
      this.#showsUnsplit = on;
      this.#showPlan();
    };
    return html`<progress aria-label="Time used" .value=${race.progress}></progress>
      <p class="muted">${amount(race.iterations)} iterations in ${plural(race.workers, "worker")}</p>
      <dl>${standing("Best plan", race.best)}${race.allowsUnsplit ? standing("Without splits", race.unsplit) : nothing}</dl>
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

export function toggleSolving(ui: Ui): void {
  const { instance } = ui.workspace;
  if (ui.editor.isOpen) ui.editor.toggle();
  if (ui.solving) ui.solving.close();
  else if (instance) ui.solving = new SolvePanel(ui, instance);
  ui.changed();
}
