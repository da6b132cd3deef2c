// The Moves tab for a t-split cycle: a ring on which routes and customers alternate. The arc between
// a route and a customer is that route's stop there, and is labelled with its quantity.
// Lengths are in the units of the SVG's view box.

import { html, svg, type TemplateResult } from "lit";
import type { CycleLink, Setup } from "splitabu";
import { amount } from "../../kit/format";
import { FULL_TURN } from "../../kit/numbers";
import { inlineStyle } from "../../kit/style-directives";
import { easedProgress, type Interval } from "../map/animation";
import type { Point } from "../map/projection";
import { routeLetter, shortName } from "../narration/names";
import type { EventOf } from "../narration/narrator";
import type { HighlightTarget, View } from "../state/view";
import { highlightClass } from "./elements";
import type { PanelProps } from "./panel-props";

type CycleEvent = EventOf<"cycleFound" | "cycleRemoved" | "cycleKept">;

const CENTRE = { x: 208, y: 104 };
const RADIUS = { x: 124, y: 72 };
/** The quantities stand on a larger ellipse, outside the ring. */
const LABEL_RADIUS = { x: 149.5, y: 89 };
/** A node's radius is `sharedOut` over the number of routes, up to `max`. */
const NODE_RADIUS = { max: 14, sharedOut: 90 };
const MAX_FONT_SIZE = 13;
/** With more routes than this, a label has room for only one number. */
const MAX_LINKS_WITH_FULL_LABELS = 5;
/** A customer with a longer name is shown by its number. */
const MAX_NAME_LENGTH = 4;
/** When the quantities count up and down, within the step's animation. */
const SHIFT_INTERVAL: Interval = { start: 0.1, end: 0.9 };

/** Each route lowers its stop at the customer before it on the ring, and raises the one after it. */
const LOWERED = -1;
const RAISED = 1;
type Side = typeof LOWERED | typeof RAISED;

/** A cycle as it is drawn in one frame. */
interface Ring {
  links: CycleLink[];
  /** The whole quantity to shift. */
  shift: number;
  /** How far the shift has got, from 0 to 1. It stays at 0 unless this step removes the cycle. */
  progress: number;
  shiftedSoFar: number;
  nodeRadius: number;
}

function ringOf({ kind, links, shift }: CycleEvent, animationProgress: number): Ring {
  const progress = kind === "cycleRemoved" ? easedProgress(animationProgress, SHIFT_INTERVAL) : 0;
  return {
    links,
    shift,
    progress,
    shiftedSoFar: progress === 1 ? shift : Math.floor(shift * progress),
    nodeRadius: Math.min(NODE_RADIUS.max, NODE_RADIUS.sharedOut / links.length),
  };
}

/**
 * `position` counts links clockwise from the top. A route stands at each whole number, and a
 * customer halfway between two.
 */
function pointAt(ring: Ring, position: number, radius = RADIUS): Point {
  const angle = (position / ring.links.length - 0.25) * FULL_TURN;
  return { x: CENTRE.x + radius.x * Math.cos(angle), y: CENTRE.y + radius.y * Math.sin(angle) };
}

/** "12 − 5" before the shift, and "12 → 7" once it has begun. */
function quantityLabel(ring: Ring, side: Side, before: number, now: number): string {
  if (ring.links.length > MAX_LINKS_WITH_FULL_LABELS) return amount(now);
  if (ring.progress > 0) return `${amount(before)} → ${amount(now)}`;
  const sign = side === LOWERED ? "−" : "+";
  return `${amount(before)} ${sign} ${amount(ring.shift)}`;
}

/** The arc from the route at `position` to one of its two customers, with its label. */
function stopArc(
  ring: Ring,
  position: number,
  side: Side,
  quantity: number,
  colour: string,
): TemplateResult {
  const start = pointAt(ring, position);
  const end = pointAt(ring, position + side / 2);
  const label = pointAt(ring, position + side / 4, LABEL_RADIUS);
  const clockwiseFlag = side === RAISED ? 1 : 0;
  const path = `M${start.x} ${start.y} A${RADIUS.x} ${RADIUS.y} 0 0 ${clockwiseFlag} ${end.x} ${end.y}`;
  const now = quantity + side * ring.shiftedSoFar;
  const fallsToZero = side === LOWERED && quantity === ring.shift;
  const text = quantityLabel(ring, side, quantity, now);
  return svg`<path class=${now === 0 ? "removed" : ""} stroke=${colour} d=${path} />
    <text class="amount ${fallsToZero ? "smallest" : ""}" x=${label.x} y=${label.y}>${text}</text>`;
}

/** A shape that highlights `target` on the map when it is pointed at, and the reverse. */
function linkedNode(
  view: View,
  kind: "route" | "customer",
  target: HighlightTarget,
  shape: TemplateResult,
): TemplateResult {
  return svg`<g class="${kind} ${highlightClass(view, target)}"
    @pointerenter=${() => view.point(target)} @pointerleave=${() => view.point(null)}>${shape}</g>`;
}

function routeNode(
  { view, colours }: PanelProps,
  route: number,
  { x, y }: Point,
  radius: number,
): TemplateResult {
  const { fill, text } = colours.swatch(route);
  const shape = svg`<rect x=${x - radius} y=${y - radius} width=${2 * radius} height=${2 * radius} rx="6" fill=${fill} />
    <text x=${x} y=${y} ${inlineStyle({ fill: text, "font-weight": 650 })}>${routeLetter(route)}</text>`;
  return linkedNode(view, "route", { customers: [], routes: [route] }, shape);
}

function customerNode(
  { model, view }: PanelProps,
  customer: number,
  { x, y }: Point,
  radius: number,
): TemplateResult {
  const name = shortName(model.setup, customer);
  const shape = svg`<circle cx=${x} cy=${y} r=${radius + 1} /><title>${name}</title>
    <text x=${x} y=${y}>${name.length > MAX_NAME_LENGTH ? customer : name}</text>`;
  return linkedNode(view, "customer", { customers: [customer], routes: [] }, shape);
}

/** The ring in words, for screen readers. */
function describe(setup: Setup, { links, shiftedSoFar }: Ring): string {
  const clauses = links.map(({ route, lowers, raises }) => {
    const lowered = `${amount(lowers.quantity - shiftedSoFar)} to ${shortName(setup, lowers.customer)}`;
    const raised = `${amount(raises.quantity + shiftedSoFar)} to ${shortName(setup, raises.customer)}`;
    return `route ${routeLetter(route)} brings ${lowered} and ${raised}`;
  });
  return `The t-split cycle: ${clauses.join("; ")}`;
}

function captionOf({ kind }: CycleEvent, { shift, progress }: Ring): string {
  if (kind === "cycleKept") return `a shift by ${amount(shift)} is rejected`;
  return `${progress === 1 ? "shifted" : "shift"} by ${amount(shift)}`;
}

export function cycleRing(props: PanelProps, event: CycleEvent): TemplateResult {
  const { model, colours } = props;
  const ring = ringOf(event, model.animationProgress);
  const arcs = ring.links.map(({ route, lowers, raises }, position) => {
    const colour = colours.swatch(route).fill;
    return [
      stopArc(ring, position, LOWERED, lowers.quantity, colour),
      stopArc(ring, position, RAISED, raises.quantity, colour),
    ];
  });
  const nodes = ring.links.map(({ route, raises }, position) => [
    routeNode(props, route, pointAt(ring, position), ring.nodeRadius),
    customerNode(props, raises.customer, pointAt(ring, position + 0.5), ring.nodeRadius),
  ]);
  const fontSize = Math.min(MAX_FONT_SIZE, ring.nodeRadius + 1);
  return html`<svg class="diagram cycle-ring" viewBox="0 0 416 208" role="img"
    aria-label=${describe(model.setup, ring)} ${inlineStyle({ "font-size": `${fontSize}px` })}>
    ${arcs}
    ${nodes}
    <text x=${CENTRE.x} y=${CENTRE.y} ${inlineStyle({ "font-size": `${MAX_FONT_SIZE}px` })}>${captionOf(event, ring)}</text>
  </svg>`;
}
