// The page while a proof is watched. It has the run's layout and controls, and borrows its map.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { ProofStep, Route, Setup, WeightedSet } from "splitabu";
import type { RemoteProof } from "../../../../engine/remote-proof";
import { textButton } from "../../../../kit/controls";
import { amount, cost, plural } from "../../../../kit/format";
import type { KeyBindings } from "../../../../kit/keys";
import { Memo } from "../../../../kit/memo";
import { type Notices, noticeList } from "../../../../kit/notices";
import { clamp } from "../../../../kit/numbers";
import { inlineStyle } from "../../../../kit/style-directives";
import { takeFocus } from "../../../../kit/take-focus";
import { termMarker } from "../../../../player/glossary/terms";
import { transportKeys } from "../../../../player/keys";
import type { RouteColours } from "../../../../player/map/colours";
import type { MapView } from "../../../../player/map/map-view";
import type { MapLayer } from "../../../../player/map/paint-context";
import { quantityIn } from "../../../../player/narration/measures";
import { zoomButtons } from "../../../../player/panels/map-panel";
import { stepField } from "../../../../player/panels/run-figures";
import { timeline } from "../../../../player/panels/timeline";
import { tooltip } from "../../../../player/panels/tooltip";
import { speedControls, transportButtons } from "../../../../player/panels/transport";
import { presentationFor } from "../../../../player/state/playback";
import { readingSeconds } from "../../../../player/state/reading-time";
import { reducedMotion } from "../../../../player/state/session";
import type { View } from "../../../../player/state/view";
import type { ViewModel } from "../../../../player/state/view-model";
import { boundFigureAt } from "../bound-figures";
import { exampleMoat, moatTable } from "./moat-table";
import { ProofChart } from "./proof-chart";
import { layerAt, routesShownAt } from "./proof-layer";
import { proofLegend } from "./proof-legend";
import { narrateProofStep, type ProofNarration } from "./proof-narration";
import { phaseAt, proofPhaseBar } from "./proof-phases";
import { ProofPlayback } from "./proof-playback";

/** The longest that the legs take to change in a repair. */
const REPAIR_SECONDS = 0.6;
const NO_ROUTES: Route[] = [];
/** A bound may have this many more characters than the cost, for its decimals. */
const DECIMAL_CHARACTERS = 3;

export interface ProofScreenProps {
  /** It has at least one step. */
  proof: RemoteProof;
  setup: Setup;
  map: MapView;
  view: View;
  colours: RouteColours;
  notices: Notices;
  changed(): void;
  /** Called when the user asks to go back to the run. */
  onClose(): void;
}

export class ProofScreen {
  readonly playback: ProofPlayback;
  readonly #chart: ProofChart;
  readonly #layerMemo = new Memo<MapLayer | null>();
  /** The step on the map, and since when it is there, on the clock of `performance.now()`. */
  #shown = { index: 0, since: 0 };
  /** The moat that the user has pointed at last. */
  #pointedSet: WeightedSet | undefined;
  readonly #exampleMemo = new Memo<WeightedSet | undefined>();

  constructor(private readonly props: ProofScreenProps) {
    const { proof, changed } = props;
    this.#chart = new ProofChart(proof.steps, changed);
    this.playback = new ProofPlayback({
      proof,
      readingSeconds: (index) => readingSeconds({ title: "", text: [this.#narrate(index).text] }),
      changed: () => this.#showStep(),
    });
    this.#showStep();
  }

  get keys(): KeyBindings {
    return { ...transportKeys(this.playback), Escape: this.props.onClose };
  }

  /** Gives the map back to the run. */
  close(): void {
    const { map } = this.props;
    this.playback.goTo(0);
    map.routesOverride = null;
    map.setLayer(null);
  }

  get #chosenSet(): WeightedSet | undefined {
    const { result } = this.props.proof;
    return this.#pointedSet ?? this.#exampleMemo.get([result], () => result && exampleMoat(result));
  }

  #showStep(): void {
    const { proof, map, changed } = this.props;
    const { index } = this.playback;
    // Only a step forward is animated.
    if (index !== this.#shown.index) {
      this.#shown = { index, since: index === this.#shown.index + 1 ? performance.now() : 0 };
    }
    map.routesOverride = routesShownAt(proof, index) ?? NO_ROUTES;
    changed();
  }

  #narrate(index: number): ProofNarration {
    const { setup, proof } = this.props;
    const step = proof.steps[index];
    if (!step) return { title: "", text: "" };
    const { steps, result, subject } = proof;
    const forbidsSplits = subject.rules.noSplits ?? false;
    return narrateProofStep({ setup, step, previous: steps[index - 1], result, forbidsSplits });
  }

  /** How far the step's animation has got, from 0 to 1. */
  #progress({ event }: ProofStep): number {
    const seconds = Math.min(REPAIR_SECONDS, presentationFor(this.playback.secondsShown).seconds);
    if (event.kind !== "repaired" || seconds === 0 || reducedMotion.matches) return 1;
    return clamp((performance.now() - this.#shown.since) / (1000 * seconds), 0, 1);
  }

  /** Brings the two canvases up to date. They are painted once the page has been rendered. */
  #prepareCanvases(step: ProofStep): void {
    const { proof, map, changed } = this.props;
    const { index } = this.playback;
    const progress = this.#progress(step);
    const inputs = [index, progress, this.#chosenSet, proof.result];
    map.setLayer(
      this.#layerMemo.get(inputs, () => layerAt(proof, index, progress, this.#chosenSet)),
    );
    this.#chart.prepare();
    queueMicrotask(() => {
      this.#chart.paint();
      if (progress < 1) changed();
    });
  }

  /** `model` is the run's, which the map's tooltip reads. */
  render(model: ViewModel): unknown {
    const { proof, onClose } = this.props;
    const { playback } = this;
    const step = proof.steps[playback.index];
    if (!step) return nothing;
    this.#prepareCanvases(step);
    const phase = phaseAt(proof.steps, playback.index);
    const { title, text } = this.#narrate(playback.index);
    const markTerms = termMarker({ setup: this.props.setup, isAboutProof: true });
    return html`<main class="proof-screen">
      <div class="above-map">
        ${proofPhaseBar(proof.steps, playback.index, (index) => playback.goTo(index))}
        ${textButton("Back to the run", onClose, "small outlined")}
      </div>
      <div class="stage">
        ${this.#renderMap(step, model)}
        <div class="side">
          <div class="narration" role="group" tabindex="0" aria-label="Narration" ${ref(takeFocus)}
            aria-live=${playback.activity === "playing" ? "off" : "polite"} aria-atomic="true">
            <div class="heading"><b class="title">${markTerms(title)}</b></div>
            <p>${markTerms(text)}</p>
          </div>
          <section class="proof-notes" tabindex="0" aria-label=${phase.heading}>
            <h2>${phase.heading}</h2>
            <p>${markTerms(phase.note)}</p>
            ${step.event.kind === "finished" ? this.#renderMoats() : nothing}
          </section>
        </div>
      </div>
      <div class="below-map">
        ${timeline(this.#chart, playback, playback.index, `step ${amount(playback.index)}, ${phase.name}`)}
        <div class="transport">
          ${transportButtons(playback)}${speedControls(playback)}${this.#renderFigures(step)}
        </div>
      </div>
    </main>`;
  }

  #renderMap({ event }: ProofStep, model: ViewModel): TemplateResult {
    const { proof, setup, map, view, colours, notices } = this.props;
    const showsRoutes = routesShownAt(proof, this.playback.index) !== null;
    const customers = plural(setup.places.length - 1, "customer");
    const content = showsRoutes
      ? plural(map.routesOverride?.length ?? 0, "route")
      : "a fractional solution";
    map.canvas.ariaLabel = `Map of ${customers} and ${content}`;
    return html`<div class="map">
      ${map.canvas}
      <div class="map-bar"><p>${customers} · capacity ${quantityIn(setup, setup.capacity)}</p></div>
      <div class="map-bar bottom">${proofLegend(event, showsRoutes)}${zoomButtons(map)}</div>
      ${tooltip({ model, map, view, colours })}${noticeList(notices)}
    </div>`;
  }

  #renderMoats(): unknown {
    const { setup, proof, changed } = this.props;
    const choose = (set: WeightedSet): void => {
      this.#pointedSet = set;
      changed();
    };
    return (
      proof.result && moatTable({ setup, result: proof.result, chosen: this.#chosenSet, choose })
    );
  }

  #renderFigures(step: ProofStep): TemplateResult {
    const { setup, proof, view, notices } = this.props;
    const decimals = setup.distance === "exact" ? DECIMAL_CHARACTERS : 0;
    const width = amount(Math.round(proof.subject.cost)).length + decimals;
    return html`<div class="figures" ${inlineStyle({ "--digits": `${width}ch` })}>
      <label>step ${stepField(this.playback.index, { view, transport: this.playback, notices })}</label>
      <span class="bound">bound <b>${boundFigureAt(step)}</b></span>
      <span class="best">best <b>${cost(step.cost)}</b></span>
    </div>`;
  }
}
