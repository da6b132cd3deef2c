// The first page of an exercise sheet, which has all that is needed to find the next move.

import { html, nothing, type TemplateResult } from "lit";
import type { Route, Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import type { MeasuredMove } from "../../engine/detours";
import { amount } from "../../kit/format";
import { isSmallInstance } from "../../player/map/instance-size";
import { plainScene } from "../../player/map/scene";
import { quantityLabel } from "../../player/narration/measures";
import { longName, openingName, routeLetter, shortName } from "../../player/narration/names";
import { IN_FULL, type Prose, routes, say } from "../../player/narration/prose";
import { positionOf, sourceRoutes, targetOf } from "../worked-move";
import { entriesInvolved, routesInvolved } from "./exercise";
import {
  costFormatOf,
  heading,
  labelOf,
  legsOf,
  openRoutesNote,
  type Sheet,
  sheetMap,
  writeProse,
} from "./sheet-parts";

/** Beyond these lengths, a list has only what the sheet's moves concern. */
const LISTED_IN_FULL = { routes: 10, stops: 8, tabuCustomers: 9 };
/** Rounding the distances can make two equal sums differ by this many units of the last decimal. */
const ROUNDING_ERROR = 5;

/** Such as "Customer 7 from route A to route C, between the depot and customer 3". */
export function describeMove(setup: Setup, { candidate, insertion }: MeasuredMove): Prose {
  const position = insertion?.straight ? `, ${positionOf(setup, insertion)}` : "";
  return say`${openingName(setup, candidate.customer)} from ${routes(sourceRoutes(candidate), IN_FULL)} to ${targetOf(candidate)}${position}`;
}

function isLong({ stops }: Route): boolean {
  return stops.length > LISTED_IN_FULL.stops;
}

/** The stops in order. A long route keeps only those at the ends of the legs that matter. */
function stopsOf({ exercise: { setup, moves } }: Sheet, route: Route): string {
  const deliveries = route.stops.filter(({ quantity }) => quantity > 0);
  const needed = new Set([
    ...moves.map(({ candidate }) => candidate.customer),
    ...moves.flatMap(legsOf).flatMap(({ from, to }) => [from, to]),
  ]);
  const written = deliveries.map(({ customer, quantity }) =>
    !isLong(route) || needed.has(customer)
      ? `${shortName(setup, customer)} (${amount(quantity)})`
      : "…",
  );
  const condensed = written.filter((text, index) => text !== "…" || written[index - 1] !== "…");
  const depot = shortName(setup, DEPOT);
  return [depot, ...condensed, depot].join(" → ");
}

function routeTable(sheet: Sheet): TemplateResult {
  const all = sheet.exercise.before.routes;
  const isShort = all.length <= LISTED_IN_FULL.routes && !all.some(isLong);
  const shown = isShort ? all : routesInvolved(sheet.exercise);
  const notes = [
    shown.length < all.length ? "Routes that play no part in the moves below are left out." : "",
    shown.some(isLong) ? "Three dots stand for stops that you do not need." : "",
  ];
  const row = (route: Route): TemplateResult =>
    html`<tr>
      <th scope="row">${routeLetter(route.id)}</th>
      <td>${stopsOf(sheet, route)}</td>
      <td class="figure">${amount(route.load)}</td>
    </tr>`;
  return html`<section>
    <h4>Routes</h4>
    <table aria-label="Routes">
      <thead><tr>
        <th scope="col">Route</th>
        <th scope="col">Its stops in order, with the units delivered in brackets</th>
        <th scope="col" class="figure">Load</th>
      </tr></thead>
      <tbody>${shown.map(row)}</tbody>
    </table>
    <p class="note">${notes.join(" ")}</p>
  </section>`;
}

function tabuTable({ exercise }: Sheet): TemplateResult {
  const all = exercise.before.tabuList;
  const customersOf = (entries: typeof all): number[] =>
    [...new Set(entries.map(({ customer }) => customer))].sort((a, b) => a - b);
  const isShort = customersOf(all).length <= LISTED_IN_FULL.tabuCustomers;
  const shown = isShort ? all : entriesInvolved(exercise);
  const row = (customer: number): TemplateResult => {
    const ids = shown.filter((entry) => entry.customer === customer).map(({ route }) => route);
    return html`<tr>
      <th scope="row">${shortName(exercise.setup, customer)}</th>
      <td>${ids
        .sort((a, b) => a - b)
        .map(routeLetter)
        .join(", ")}</td>
    </tr>`;
  };
  const isCut = shown.length < all.length;
  const note = isCut ? "Customers who play no part in the moves are left out." : "Nothing is tabu.";
  return html`<section>
    <h4>Tabu list</h4>
    <table aria-label="Tabu list">
      <thead><tr><th scope="col">Customer</th><th scope="col">Its tabu routes</th></tr></thead>
      <tbody>${customersOf(shown).map(row)}</tbody>
    </table>
    ${isCut || all.length === 0 ? html`<p class="note">${note}</p>` : nothing}
  </section>`;
}

/** Each leg once, in an order that gives no hint. A matrix or open routes can make its two directions differ. */
function distanceList(sheet: Sheet): unknown {
  const { setup, moves } = sheet.exercise;
  const isOneWay = setup.metric === "matrix" || setup.rules?.openRoutes;
  const oriented = moves
    .flatMap(legsOf)
    .map((leg) => (isOneWay || leg.from < leg.to ? leg : { ...leg, from: leg.to, to: leg.from }));
  const byEnds = new Map(oriented.map((leg) => [`${leg.from} ${leg.to}`, leg]));
  const legs = [...byEnds.values()].sort((a, b) => a.from - b.from || a.to - b.to);
  if (legs.length === 0) return nothing;

  const format = costFormatOf(sheet);
  const arrow = isOneWay ? "→" : "↔";
  const entries = legs.map(
    ({ from, to, length }) =>
      html`<div><dt>${shortName(setup, from)} ${arrow} ${shortName(setup, to)}</dt> <dd>${format(length)}</dd></div>`,
  );
  const directionNote = isOneWay
    ? "Look each leg up in the direction in which it is driven."
    : "Each is the same in both directions.";
  const tolerance = format(ROUNDING_ERROR * 10 ** -sheet.decimals);
  const roundingNote = `They are rounded, so take two results as equal if they differ by less than ${tolerance}.`;
  return html`<h4>
      Distances <span class="note">${directionNote} ${sheet.decimals > 0 ? roundingNote : nothing}</span>
    </h4>
    <dl class="distances">${entries}</dl>`;
}

function moveTable(sheet: Sheet): TemplateResult {
  const { setup, moves } = sheet.exercise;
  const row = (move: MeasuredMove): TemplateResult =>
    html`<tr>
      <th scope="row">Move ${labelOf(sheet, move)}</th>
      <td>${writeProse(describeMove(setup, move))}</td>
      ${Array.from({ length: 5 }, () => html`<td class="blank"></td>`)}
    </tr>`;
  const columns = ["Whole or partial?", "Insertion cost", "Saving", "Change in cost", "Allowed?"];
  return html`<table class="moves" aria-label="Moves">
    <thead><tr>
      <th scope="col" colspan="2">Possible moves</th>
      ${columns.map((name) => html`<th scope="col" class="blank">${name}</th>`)}
    </tr></thead>
    <tbody>${moves.map(row)}</tbody>
  </table>`;
}

function rules({ strictPaper }: Setup): TemplateResult {
  const onPartialMoves = strictPaper
    ? "The search on this sheet treats partial moves differently: such a move is tabu only if its receiving route is tabu."
    : "It makes no difference whether the move is whole or partial.";
  return html`<ol class="rules">
    <li>
      Each move hands units from one or more <b>giving routes</b> to a <b>receiving route</b>. Look up
      how many units each giving route brings to the customer. If the receiving route has room for
      all those units, the move is <b>whole</b>. Otherwise it is <b>partial</b>.
    </li>
    <li>
      The <b>insertion cost</b> is the length of the two added legs, minus the length of the leg
      that they replace. It is 0 if the receiving route already stops at the customer. For a new
      route, it is the distance to the customer and back.
    </li>
    <li>
      In a whole move, the giving route skips the customer, so one new leg replaces two old legs. The
      <b>saving</b> is the length of the two old legs, minus the length of the new leg. If the route is left empty, the saving is its whole length. With
      several giving routes, add up their savings. A partial move has a saving of 0.
    </li>
    <li>The <b>change in cost</b> is the insertion cost minus the saving.</li>
    <li>
      Look up which routes are tabu for the customer. A move is tabu if it involves any of those
      routes. ${onPartialMoves} A tabu move is <b>allowed</b> only if it makes the cost lower than
      the best so far. Every other move is allowed.
    </li>
    <li>The search makes the allowed move with the lowest change in cost, even if the cost goes up.</li>
  </ol>`;
}

export function questionPage(sheet: Sheet): TemplateResult {
  const { exercise } = sheet;
  const { setup, before, moves } = exercise;
  const format = costFormatOf(sheet);
  const subjects = moves.map(({ candidate }) => candidate.customer);
  // On a large map, the routes that play no part are faded.
  const stressed = isSmallInstance(setup) ? [] : routesInvolved(exercise).map(({ id }) => id);
  const scene = { ...plainScene(setup, before.routes, []), subjects, routes: stressed };
  const task =
    moves.length > 0
      ? `Work out each move below, and say which one the search makes. If none is allowed, say so.`
      : "Look at the loads and at the tabu list. Can the search move any customer at all?";
  return html`<article aria-label="Exercise">
    ${heading("question", exercise)}
    <p>
      The tabu search has reached the solution below, which costs <b>${format(before.cost)}</b>. The
      best solution so far costs <b>${format(before.best.cost ?? before.cost)}</b>. A vehicle holds
      <b>${quantityLabel(setup, setup.capacity)}</b>. On the map, the square is
      ${longName(setup, DEPOT)}. A ring marks each customer that appears in your task.
      ${openRoutesNote(setup)}
    </p>
    ${sheetMap(sheet, scene, "The routes before the move")}
    <div class="state">${routeTable(sheet)}${tabuTable(sheet)}</div>
    ${distanceList(sheet)}
    <h4>Your task <span class="note">${task}</span></h4>
    ${moves.length > 0 ? moveTable(sheet) : nothing}
    <p class="to-fill-in">The next move is:</p>
    <h4>The rules</h4>
    ${rules(setup)}
  </article>`;
}
