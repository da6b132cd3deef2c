// The phases of a proof: the bar that goes to each, and a note on what each does.

import { html, nothing, type TemplateResult } from "lit";
import type { ProofEvent, ProofStep } from "splitabu";

export interface ProofPhase {
  name: string;
  /** A step of one of these kinds opens the phase. */
  openedBy: ProofEvent["kind"][];
  heading: string;
  note: string;
}

const QUESTION: ProofPhase = {
  name: "Question",
  openedBy: ["started"],
  heading: "How a proof works",
  note: "A search shows that a cost can be reached. A proof shows that no lower cost can. The optimum, which is the least possible cost, lies between the two. Press Play or Step forward to watch the bound rise.",
};

const PHASES: ProofPhase[] = [
  QUESTION,
  {
    name: "Capacity cuts",
    openedBy: ["relaxed"],
    heading: "Fractional solutions and capacity cuts",
    note: "A leg joins two places. A fractional solution says how often each leg is driven, and that may be 0.5 times. Linear programming finds the shortest one quickly. We then look for a set of customers that too few legs reach, and add a rule for that set. Every real solution obeys these rules, so the bound stays valid, and it never falls.",
  },
  {
    name: "Cases",
    openedBy: ["routesListed", "branched", "ruledOut"],
    heading: "Cases",
    note: "This is called branch and bound. Every real solution falls into one of the cases, and each case gets a lower bound of its own. A case is closed once its bound reaches the best solution's cost. The lowest bound among the cases still open holds for all solutions, so that case is always split next.",
  },
  {
    name: "Certificate",
    openedBy: ["finished"],
    heading: "Why moats prove a bound",
    note: "Each rule's set of customers can get a moat. The widths are chosen so that the moats across any leg are together no wider than the leg is long. So every solution is at least as long as all the widths that its vehicles must cross.",
  },
];

/** The phases that the proof has reached, each with the index of its first step. */
function phaseStarts(steps: ProofStep[]): [ProofPhase, number][] {
  const starts = PHASES.map((phase): [ProofPhase, number] => [
    phase,
    steps.findIndex(({ event }) => phase.openedBy.includes(event.kind)),
  ]);
  return starts.filter(([, start]) => start >= 0);
}

export function phaseAt(steps: ProofStep[], index: number): ProofPhase {
  return phaseStarts(steps).findLast(([, start]) => start <= index)?.[0] ?? QUESTION;
}

export function proofPhaseBar(
  steps: ProofStep[],
  index: number,
  goTo: (index: number) => void,
): TemplateResult {
  const current = phaseAt(steps, index);
  const buttons = phaseStarts(steps).map(
    ([phase, start], position) => html`<div>
      <span class="number" aria-hidden="true">${position + 1}</span>
      <button type="button" class="button" aria-current=${phase === current ? "step" : nothing}
        @click=${() => goTo(start)}>${phase.name}</button>
    </div>`,
  );
  return html`<div class="phases" role="group" aria-label="Phases">${buttons}</div>`;
}
