import { html, type TemplateResult } from "lit";
import { cost } from "../../kit/format";
import type { Arm } from "./design";
import type { Result } from "./results";

/** Dots closer than this share of the width are stacked. */
const BINS = 70;
const DOT_PIXELS = 13;
/** All rows together get about this much height for their stacks, but each gets some. */
const STACK_PIXELS = { all: 260, least: 44 };

function strip(
  results: Result[],
  room: number,
  share: (value: number) => number,
  open: (result: Result) => void,
): TemplateResult {
  const stacks = new Map<number, number>();
  const placed = results.map((result) => {
    const bin = Math.round(share(result.cost) * BINS);
    stacks.set(bin, (stacks.get(bin) ?? 0) + 1);
    return { result, bin, rank: (stacks.get(bin) ?? 1) - 1 };
  });
  const tallest = Math.max(1, ...stacks.values());
  const gap = Math.min(DOT_PIXELS, room / tallest);
  const dot = ({ result, bin, rank }: (typeof placed)[number]): TemplateResult => {
    const label = `${result.arm}, seed ${result.options.seed}: ${cost(result.cost)}`;
    const offset = (rank - ((stacks.get(bin) ?? 1) - 1) / 2) * gap;
    return html`<button type="button" class="dot" title=${label} aria-label="Open ${label}"
      style="left: ${100 * share(result.cost)}%; margin-top: ${offset}px" @click=${() => open(result)}></button>`;
  };
  return html`<div class="strip" style="height: ${(tallest - 1) * gap + 24}px">
    <i class="mean" ?hidden=${results.length === 0} style="left: ${100 * share(meanOf(results))}%"></i>${placed.map(dot)}
  </div>`;
}

function meanOf(results: Result[]): number {
  return results.reduce((sum, result) => sum + result.cost, 0) / results.length;
}

function extremesOf(results: Result[]): [number, number] {
  const costs = results.map((result) => result.cost);
  return [Math.min(...costs), Math.max(...costs)];
}

/** A row for each setting: a dot for each run on one shared scale, and the figures. */
export function costSpreadTable(
  arms: Arm[],
  results: Result[],
  open: (result: Result) => void,
): TemplateResult {
  const [least, most] = extremesOf(results);
  const share = (value: number): number => (most > least ? (value - least) / (most - least) : 0.5);
  const figure = (value: number): string => (Number.isFinite(value) ? cost(value) : "–");
  const row = ({ name }: Arm): TemplateResult => {
    const own = results.filter(({ arm }) => arm === name);
    const [best, worst] = extremesOf(own);
    return html`<tr>
      <th scope="row">${name}</th><td>${strip(own, Math.max(STACK_PIXELS.least, STACK_PIXELS.all / arms.length), share, open)}</td>
      <td class=${best === least ? "gain" : ""}>${figure(best)}</td><td><b>${figure(meanOf(own))}</b></td><td>${figure(worst)}</td>
    </tr>`;
  };
  return html`<table class="spread">
    <thead><tr>
      <th scope="col">Setting</th>
      <th scope="col"><div class="scale"><span>${figure(least)}</span>Cost of each run<span>${figure(most)}</span></div></th>
      <th scope="col">Best</th><th scope="col">Mean</th><th scope="col">Worst</th>
    </tr></thead>
    <tbody>${arms.map(row)}</tbody>
  </table>`;
}
