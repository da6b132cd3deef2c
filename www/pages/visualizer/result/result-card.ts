// The group "Result": what a run came to, what each phase gave, and how it compares with a solution
// without splits, or without the fleet's rules, and with the original run of a what-if.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { hasRules, ruleNamesIn } from "../../../engine/rules";
import { cost, plural } from "../../../kit/format";
import { Memo } from "../../../kit/memo";
import { lacksRoads } from "../../../player/map/missing-roads";
import { PHASES } from "../../../player/narration/names";
import { noAnswerMessage } from "../../no-answer-message";
import { BackgroundSearch, type SearchOutcome } from "./background-search";
import {
  type OriginalResult,
  repeatOriginalRun,
  searchWithoutRules,
  searchWithoutSplits,
} from "./comparison-runs";
import {
  costsAfterPhases,
  type FinishedRun,
  finalCost,
  isWhatIf,
  mayDependOnClock,
  type PhaseCost,
  splitsBeyondFullLoads,
} from "./finished-run";
import {
  describeGain,
  describeSearchWithoutRules,
  describeUnsplitSearch,
  rulesVerdict,
  SPLITS_FORBIDDEN,
  splittingVerdict,
  type Verdict,
  whatIfVerdict,
} from "./verdicts";

// It is passed on from here, so that it loads together with the card.
export { RunProof } from "../proof/run-proof";

function headline({ setup, snapshot }: FinishedRun, first: PhaseCost | undefined): TemplateResult {
  const routes = plural(snapshot.routes.length, "route");
  const splitCount = snapshot.splitCustomers.length;
  const splits = splitCount === 0 ? "no split customers" : plural(splitCount, "split customer");
  const unit = setup.units?.distance;
  return html`<div class="headline">
    <p class="total"><span class="visually-hidden">Final cost </span>${cost(snapshot.cost)}${unit ? html` <small>${unit}</small>` : nothing}</p>
    <p>
      <b>${first ? describeGain(first, snapshot.cost) : nothing}</b>
      <span>${routes} and ${splits}</span>
    </p>
  </div>`;
}

function phaseList(phaseCosts: PhaseCost[]): TemplateResult {
  const entries = phaseCosts.map(
    (entry) => html`<li><span>${PHASES[entry.phase]}</span> <b>${cost(entry.cost)}</b></li>`,
  );
  return html`<ol aria-label="Cost after each phase">${entries}</ol>`;
}

/** It takes the room of `spaceHolder` from the start, so that nothing shifts when the verdict comes. */
function verdictParagraph({ conclusion, evidence }: Verdict, spaceHolder: Verdict): TemplateResult {
  return html`<p class="verdict" data-space-holder="${spaceHolder.conclusion} ${spaceHolder.evidence}">
    <span aria-live="polite"><b>${conclusion}</b> ${evidence}</span>
  </p>`;
}

/** Its searches start when it is rendered, and end when it leaves the page. */
export class ResultCard {
  readonly #unsplit: BackgroundSearch<number | null>;
  readonly #withoutRules: BackgroundSearch<number | null>;
  readonly #original: BackgroundSearch<OriginalResult>;
  readonly #lacksRoadsMemo = new Memo<boolean>();

  constructor(private readonly changed: () => void) {
    this.#unsplit = new BackgroundSearch(changed);
    this.#withoutRules = new BackgroundSearch(changed);
    this.#original = new BackgroundSearch(changed);
  }

  /** Lit calls this without an element when the card leaves the page, or moves within it. */
  readonly #onShownOrRemoved = (card: Element | undefined): void => {
    if (card) return;
    this.#unsplit.stop();
    this.#withoutRules.stop();
    this.#original.stop();
    // If the card has only moved, the next render starts its searches again.
    queueMicrotask(this.changed);
  };

  /** `proof` says how far from the optimum the result can be. */
  render(run: FinishedRun, proof: unknown): TemplateResult {
    const phaseCosts = costsAfterPhases(run.chart.run);
    const mayBePenalised = this.#mayBePenalised(run);
    // Under the fleet's rules, the search itself may have found the first solution.
    const firstCost = phaseCosts[0]?.phase === "annealing" ? undefined : phaseCosts[0];
    const penaltyNote = html`<p class="method">A phase's cost may include penalties for legs without a road.</p>`;
    return html`<div class="result" role="group" aria-label="Result"
      ${ref(this.#onShownOrRemoved)}>
      ${headline(run, mayBePenalised ? undefined : firstCost)}
      ${phaseList(phaseCosts)}
      ${mayBePenalised ? penaltyNote : nothing}
      ${this.#renderWhatIf(run)}
      ${hasRules(run.setup.rules) ? this.#renderRules(run) : this.#renderSplitting(run)}
      ${proof}
    </div>`;
  }

  /** Stands in for the result of a run that has found no solution that keeps to the roads and the rules. */
  renderNoAnswer(reason: string, turnOnPassThrough: () => void): TemplateResult {
    return html`<div class="result" role="group" aria-label="Result">
      ${noAnswerMessage(reason, turnOnPassThrough)}
    </div>`;
  }

  /** Whether the chart's costs may include penalties. No saving is then measured against them. */
  #mayBePenalised({ instance: { matrix } }: FinishedRun): boolean {
    return this.#lacksRoadsMemo.get([matrix], () => lacksRoads(matrix));
  }

  #renderRules(run: FinishedRun): TemplateResult {
    this.#unsplit.stop();
    const { instance, setup, snapshot } = run;
    const withoutRules = this.#withoutRules.outcomeFor([instance, setup.passThrough], (stopped) =>
      searchWithoutRules(run, stopped),
    );
    const verdictOn = (other: SearchOutcome<number | null>): Verdict =>
      rulesVerdict(snapshot.cost, ruleNamesIn(setup.rules).length, other, setup.units?.distance);
    // Rules that more than doubled the cost would have the longest verdict.
    return html`${verdictParagraph(verdictOn(withoutRules), verdictOn(snapshot.cost / 2.1))}
      <p class="method">${describeSearchWithoutRules(instance)}</p>`;
  }

  #renderSplitting(run: FinishedRun): TemplateResult {
    this.#withoutRules.stop();
    const { instance, options, setup, snapshot } = run;
    if (options.noSplits) {
      this.#unsplit.stop();
      return verdictParagraph(SPLITS_FORBIDDEN, SPLITS_FORBIDDEN);
    }
    const unsplit = this.#unsplit.outcomeFor([instance, setup.passThrough], (stopped) =>
      searchWithoutSplits(run, stopped),
    );
    const unit = setup.units?.distance;
    const verdict = splittingVerdict(snapshot.cost, splitsBeyondFullLoads(run), unsplit, unit);
    // A saving of the whole cost would have the longest verdict.
    const longestVerdict = splittingVerdict(0, true, snapshot.cost, unit);
    return html`${verdictParagraph(verdict, longestVerdict)}
      <p class="method">${describeUnsplitSearch(instance)}</p>`;
  }

  #renderWhatIf(run: FinishedRun): unknown {
    if (!isWhatIf(run)) {
      this.#original.stop();
      return nothing;
    }
    const result = run.snapshot.cost;
    // A what-if that doubled the cost would have the longest verdict.
    const longestVerdict = whatIfVerdict(2 * result, {
      cost: result,
      dependsOnClock: mayDependOnClock(run),
    });
    return verdictParagraph(whatIfVerdict(result, this.#originalResult(run)), longestVerdict);
  }

  /** The solver takes the original run only as far as the what-if, which may end sooner. */
  #originalResult(run: FinishedRun): SearchOutcome<OriginalResult> {
    const { instance, options, chart } = run;
    const knownCost = chart.original && finalCost(chart.original);
    if (knownCost !== null && !this.#mayBePenalised(run)) {
      this.#original.stop();
      return { cost: knownCost, dependsOnClock: false };
    }
    return this.#original.outcomeFor([instance, options, chart.original === null], (stopped) =>
      repeatOriginalRun(run, stopped),
    );
  }
}
