// The second page of an exercise sheet: the answer, and every move worked out.

import { html, nothing, type TemplateResult } from "lit";
import type { MeasuredMove } from "../../engine/detours";
import { amount } from "../../kit/format";
import { plainScene, sceneOfCandidate } from "../../player/map/scene";
import { longName } from "../../player/narration/names";
import { IN_FULL, type Prose, routes, say } from "../../player/narration/prose";
import { workedMove } from "../worked-move";
import { describeMove } from "./question-page";
import {
  costFormatOf,
  heading,
  labelOf,
  openRoutesNote,
  type Sheet,
  sheetMap,
  writeProse,
} from "./sheet-parts";

/** Whether the tabu list lets the search make this move. */
function describeStatus(sheet: Sheet, { candidate }: MeasuredMove): Prose {
  const { setup, before } = sheet.exercise;
  const { blockedBy, customer, change, verdict } = candidate;
  if (blockedBy.length === 0) return say`The move is not tabu, so it is allowed.`;
  const format = costFormatOf(sheet);
  const tabuRoutes = blockedBy.map(({ route }) => route);
  const verb = blockedBy.length === 1 ? "is" : "are";
  const rule = say`The move is tabu, because ${routes(tabuRoutes, IN_FULL)} ${verb} tabu for ${longName(setup, customer)}.`;
  const best = `the best cost of ${format(before.best.cost ?? before.cost)}`;
  const outcome =
    verdict === "aspiration"
      ? `That is below ${best}, so aspiration allows the move.`
      : `That is not below ${best}, so the move is not allowed.`;
  return say`${rule} It would bring the cost to ${format(before.cost + change)}. ${outcome}`;
}

function conclusion(sheet: Sheet): TemplateResult {
  const { answer, before, moves } = sheet.exercise;
  if (!answer) {
    const reason =
      moves.length > 0
        ? "Every move is tabu, and none of them gives a new best solution."
        : "For every customer, each other route is either full or ruled out by the tabu list, and a new route would not change the solution.";
    return html`<b>The search makes no move.</b> ${reason} The routes stay as they are, and the tabu
      list counts down.`;
  }
  const { added, dropped } = answer.candidate.legs;
  const onMap =
    added.length + dropped.length > 0
      ? "On the map, bold legs are added and dashed legs are dropped."
      : "No leg changes, but the loads do.";
  const newCost = costFormatOf(sheet)(before.cost + answer.candidate.change);
  return html`<b>The search makes move ${labelOf(sheet, answer)}.</b> Of the allowed moves, it has the
    lowest change in cost. The new solution costs ${newCost}. ${onMap}`;
}

function workedAnswer(sheet: Sheet, move: MeasuredMove): TemplateResult {
  const { setup, before, answer } = sheet.exercise;
  const calculation = workedMove(setup, before.routes, move, costFormatOf(sheet));
  const lines = [...calculation, describeStatus(sheet, move)];
  return html`<section class="worked ${move === answer ? "chosen" : ""}">
    <h4>Move ${labelOf(sheet, move)}: ${writeProse(describeMove(setup, move))}</h4>
    <ul>${lines.map((line) => html`<li>${writeProse(line)}</li>`)}</ul>
  </section>`;
}

export function answerPage(sheet: Sheet): TemplateResult {
  const { exercise, decimals } = sheet;
  const { setup, before, moves, answer } = exercise;
  const scene = answer
    ? { ...sceneOfCandidate(setup, before.routes, answer.candidate), summary: null }
    : plainScene(setup, before.routes, []);
  const roundingNote =
    "The results come from unrounded distances, so their last digit may differ from yours.";
  return html`<article aria-label="Answer">
    ${heading("answer", exercise)}
    <p class="conclusion">${conclusion(sheet)}</p>
    ${sheetMap(sheet, scene, "The move")}
    ${moves.map((move) => workedAnswer(sheet, move))}
    <p class="note">
      ${openRoutesNote(setup)} ${decimals > 0 ? roundingNote : nothing} On the site, this iteration is step
      ${amount(before.step + 1)} of the run with seed ${setup.seed}.
    </p>
  </article>`;
}
