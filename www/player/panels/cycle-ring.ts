import { html, svg, type TemplateResult } from "lit";
import type { CycleLink, Event, Stop } from "splitabu";
import { amount } from "../../kit/format";
import { easedProgress } from "../map/paint-context";
import type { Point } from "../map/projection";
import { routeLetter, shortName } from "../narration/names";
import type { HighlightTarget } from "../state/view";
import type { PanelProps } from "./panel-props";

type CycleEvent = Extract<Event, { links: CycleLink[] }>;

const CENTRE = { x: 208, y: 104 };
const RADIUS = { x: 124, y: 72 };

/** A t-split cycle as a ring of routes and customers, with the quantities that shift around it. */
export function cycleRing(
  { model, view, colours }: PanelProps,
  { kind, links, shift }: CycleEvent,
): TemplateResult {
  const { setup, animationProgress } = model;
  const done = kind === "cycleRemoved" ? easedProgress(animationProgress, 0.1, 0.9) : 0;
  const shifted = done === 1 ? shift : Math.floor(shift * done);
  const size = Math.min(14, 90 / links.length);
  /** `turn` counts links: a route stands at each whole number, between its two customers. */
  const at = (turn: number, outward = 0): Point => {
    const angle = (turn / links.length - 0.25) * 2 * Math.PI;
    return {
      x: CENTRE.x + (RADIUS.x + outward * 1.5) * Math.cos(angle),
      y: CENTRE.y + (RADIUS.y + outward) * Math.sin(angle),
    };
  };
  const visit = (
    turn: number,
    side: -1 | 1,
    { quantity }: Stop,
    colour: string,
  ): TemplateResult => {
    const [start, end, label] = [at(turn), at(turn + side / 2), at(turn + side / 4, 17)];
    const now = quantity + side * shifted;
    return svg`<path class=${now === 0 ? "gone" : ""} stroke=${colour} d="M${start.x} ${start.y} A${RADIUS.x} ${RADIUS.y} 0 0 ${side > 0 ? 1 : 0} ${end.x} ${end.y}" />
      <text class="amount ${side < 0 && quantity === shift ? "falls" : ""}" x=${label.x} y=${label.y}>${
        links.length > 5
          ? amount(now)
          : done > 0
            ? `${amount(quantity)} → ${amount(now)}`
            : `${amount(quantity)} ${side < 0 ? "−" : "+"} ${amount(shift)}`
      }</text>`;
  };
  const node = (look: string, about: HighlightTarget, shape: TemplateResult): TemplateResult =>
    svg`<g class="${look} ${view.isHighlighted(about.customers, about.routes) ? "lit" : ""}"
      @pointerenter=${() => view.point(about)} @pointerleave=${() => view.point(null)}>${shape}</g>`;
  const nodes = ({ route, raises: { customer } }: CycleLink, turn: number): TemplateResult[] => {
    const [badge, disc, { fill, text }] = [at(turn), at(turn + 0.5), colours.swatch(route)];
    const name = shortName(setup, customer);
    return [
      node(
        "route",
        { customers: [], routes: [route] },
        svg`<rect x=${badge.x - size} y=${badge.y - size} width=${2 * size} height=${2 * size} rx="6" fill=${fill} />
        <text x=${badge.x} y=${badge.y} style="fill: ${text}; font-weight: 650">${routeLetter(route)}</text>`,
      ),
      node(
        "customer",
        { customers: [customer], routes: [] },
        svg`<circle cx=${disc.x} cy=${disc.y} r=${size + 1} /><title>${name}</title>
        <text x=${disc.x} y=${disc.y}>${name.length > 4 ? customer : name}</text>`,
      ),
    ];
  };
  const description = links.map(
    ({ route, lowers, raises }) =>
      `route ${routeLetter(route)} brings ${amount(lowers.quantity - shifted)} to ${shortName(setup, lowers.customer)} and ${amount(raises.quantity + shifted)} to ${shortName(setup, raises.customer)}`,
  );
  return html`<svg class="diagram cycle-ring" viewBox="0 0 416 208" role="img" aria-label="The t-split cycle: ${description.join("; ")}" style="font-size: ${Math.min(13, size + 1)}px">
    ${links.map(({ route, lowers, raises }, turn) => [visit(turn, -1, lowers, colours.swatch(route).fill), visit(turn, 1, raises, colours.swatch(route).fill)])}
    ${links.map(nodes)}
    <text x=${CENTRE.x} y=${CENTRE.y} style="font-size: 13px">${done === 1 ? "shifted by" : "shift by"} ${amount(shift)}</text>
  </svg>`;
}
