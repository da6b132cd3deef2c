// What a proof says about its solution, with the buttons that act on it. It stands in the Result and
// in the Solve panel.

import { html, nothing, type TemplateResult } from "lit";
import type { BoundSource } from "splitabu";
import type { RemoteProof, Subject } from "../../../engine/remote-proof";
import { hasRules, needRuinRecreate } from "../../../engine/rules";
import { textButton } from "../../../kit/controls";
import { cost, sentenceOf, withUnit } from "../../../kit/format";
import { termMarker } from "../../../player/glossary/terms";
import { download } from "../../files/download";
import { boundFigure, exactGap, largestGap } from "./bound-figures";

/** A button's label, and what it does. */
export type ProofAction = [label: string, run: () => void];

/** Where the bound comes from, if the certificate does not give all of it. */
export const BEYOND_CERTIFICATE: Partial<Record<BoundSource, string>> = {
  branching: "The rest comes from examining cases.",
  enumeration: "The rest comes from listing every route and examining cases.",
  rings: "The rest comes from rings around the depot.",
};

function kindOfSolution({ rules }: Subject): string {
  if (hasRules(rules)) return "solution within the rules";
  return rules.noSplits ? "solution without splits" : "solution";
}

/** The stressed conclusion, and the figures that it rests on. */
function verdictOf(proof: RemoteProof, name: string): [conclusion: string, evidence: string] {
  const { bound, bestCost, subject } = proof;
  const inUnits = (figure: string): string => withUnit(figure, subject.instance.units?.distance);
  const ofWhat = kindOfSolution(subject);
  if (proof.steps.length > 0 && bound >= subject.cost) {
    return [`${name} is optimal.`, `No ${ofWhat} costs less.`];
  }
  if (bound === 0) {
    return [
      "",
      proof.status === "ended" ? "No lower bound was found." : "Looking for a lower bound…",
    ];
  }
  if (bound >= bestCost) {
    return [
      `${name} is ${exactGap(subject.cost, bound)} above the optimum.`,
      `The proof found the cheapest ${ofWhat}, which costs ${inUnits(cost(bestCost))}.`,
    ];
  }
  const found =
    bestCost < subject.cost ? ` The proof found one for ${inUnits(cost(bestCost))}.` : "";
  return [
    `${name} is at most ${largestGap(subject.cost, bound)} above the optimum.`,
    `No ${ofWhat} costs less than ${inUnits(boundFigure(bound))}.${found}`,
  ];
}

/** Says which part of the bound is certified, or else how the proof stands. */
function methodOf({ status, result, endReason, timeLimit, subject }: RemoteProof): string {
  if (status === "running") return `Raising the lower bound, for up to ${timeLimit} seconds…`;
  if (status === "paused") return "Paused.";
  if (!result) return "";
  const beyond = BEYOND_CERTIFICATE[result.boundBy];
  const certified = beyond
    ? `A certificate, which anyone can check, proves a bound of ${boundFigure(result.certificate.bound)}. ${beyond}`
    : "The proof comes with a certificate, which anyone can check.";
  if (endReason === "tooLarge") {
    return `${certified} An instance this large gets only a quick, weak bound.`;
  }
  if (result.optimal || !needRuinRecreate(subject.rules)) return certified;
  return `${certified} The bound does not count what the fleet's rules cost, so the true gap may be much smaller.`;
}

/** Pause and Cancel while the proof works, and Download once it has a result. */
export function ownActions(proof: RemoteProof): ProofAction[] {
  const { status, result, subject } = proof;
  if (status !== "ended") {
    return [
      [status === "paused" ? "Resume" : "Pause", () => proof.togglePause()],
      ["Cancel", () => proof.cancel()],
    ];
  }
  if (!result) return [];
  return [
    [
      "Download the proof",
      () => download(subject.instance, ".proof.json", `${JSON.stringify(result)}\n`),
    ],
  ];
}

/**
 * Without a proof it only invites the user to start one. The first button is the same element in
 * every state, so it keeps the focus. `name` is what the sentences call the solution.
 */
export function proofSummary(
  proof: RemoteProof | undefined,
  actions: ProofAction[],
  name = "This solution",
): TemplateResult {
  const [conclusion, evidence] = proof
    ? verdictOf(proof, name)
    : ["", "Could any solution cost less?"];
  const isBusy = proof !== undefined && proof.status !== "ended";
  const look = proof ? "small outlined" : "small primary";
  const method = proof ? methodOf(proof) : "";
  const failure = proof?.failure ? sentenceOf(proof.failure) : "";
  const markTerms = termMarker({ isAboutProof: true });
  return html`<div class="proof-summary ${proof ? "" : "inviting"} ${isBusy ? "busy" : ""}" data-acts-once>
    <p aria-live="polite" aria-busy=${isBusy}><b>${markTerms(conclusion)}</b> ${markTerms(evidence)}</p>
    <div class="proof-actions">
      ${actions.map(([label, run]) => textButton(label, run, look))}
      ${method ? html`<p class="method">${markTerms(method)}</p>` : nothing}
    </div>
    ${failure ? html`<p class="method loss" role="alert">${failure}</p>` : nothing}
  </div>`;
}
