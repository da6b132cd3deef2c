import { html, type TemplateResult } from "lit";
import type { Options } from "splitabu";
import aboveCapacity from "../../../examples/above-capacity.sd?raw";
import { amount, plural } from "../../../kit/format";
import { coordinatesOf, listenForDrags } from "../../../player/map/drag";
import type { MapView } from "../../../player/map/map-view";
import { longName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import type { View } from "../../../player/state/view";
import { FINAL_STEP, Figure, type FigureOptions } from "../figure";
import { instanceOf, type Lesson, live, type Site, slider } from "../lesson-parts";
import { type QuestionSource, Quiz } from "../quiz";

const CAPACITY = 30;
const SOLVED: Options = { algorithm: "ruin-recreate", maxIterations: 1000 };

/** Customer 1 wants a full load, and the vehicles for the others pass close by. */
const ON_THE_WAY = instanceOf(CAPACITY, [
  [0, 0, 0],
  [26, 0, CAPACITY],
  [76, 84, 20],
  [140, 0, 20],
  [76, -84, 20],
]);

const DIRECT_TRIPS: QuestionSource = {
  breakpoints: [{ event: "directTrips" }],
  pose(setup, { snapshot: { lastEvent: event } }) {
    if (event?.kind !== "directTrips") return null;
    return {
      prompt: say`${longName(setup, event.customer, true)} wants ${amount(event.demand)}, and a vehicle holds ${amount(setup.capacity)}. How many direct trips does it get?`,
      customers: [event.customer],
      answers: [1, 2, 3].map((trips) => ({
        label: [plural(trips, "trip")],
        right: trips === event.trips,
        why: ["Only full loads go direct, and every full load does."],
      })),
    };
  },
};

export const whySplit: Lesson = (changed) => {
  const sites: Site[] = [
    [0, 0, 0],
    [100, 32, 20],
    [118, 0, 20],
    [100, -32, 20],
  ];
  const allowDragging = ({ map, view }: { map: MapView; view: View }): void => {
    map.placesAreDraggable = true;
    listenForDrags(map, view, {
      press: () => true,
      move: (place, to) => {
        const { x, y } = coordinatesOf(map, to);
        sites[place]?.splice(0, 2, x, y);
        changed();
      },
    });
  };
  const [unsplit, split] = [new Figure(changed, allowDragging), new Figure(changed, allowDragging)];
  const [direct, shared] = [new Figure(changed), new Figure(changed)];
  const quiz = new Quiz(changed, DIRECT_TRIPS);

  const captioned = (name: string, figure: Figure, showing: FigureOptions): TemplateResult =>
    html`<figure>${figure.render(showing)}<figcaption>${name}: ${live(figure.snapshot?.cost)}</figcaption></figure>`;
  const demand = (site: Site, place: number): TemplateResult =>
    slider({
      name: `Demand of ${place + 1}`,
      least: 1,
      most: CAPACITY,
      value: site[2],
      set: (value) => {
        site[2] = value;
        changed();
      },
    });
  const vehicles = ({ snapshot }: Figure): TemplateResult =>
    live(snapshot && plural(snapshot.routes.length, "vehicle"));
  const gap = (dear: Figure, cheap: Figure): number | undefined =>
    dear.snapshot && cheap.snapshot && dear.snapshot.cost - cheap.snapshot.cost;

  return () => {
    const instance = instanceOf(CAPACITY, sites);
    return html`<p>
        Vehicles leave a depot, the black square, and each holds ${CAPACITY} units. The classic routing problem lets only one
        of them call at each customer. That wastes room: when no two orders fit together, every customer needs a trip of its
        own. Let vehicles share a customer, and the spare room can be used.
      </p>
      <div class="pair">
        ${captioned("One vehicle for each customer", unsplit, { instance, options: { ...SOLVED, noSplits: true }, from: FINAL_STEP })}
        ${captioned("Splitting allowed", split, { instance, options: SOLVED, from: FINAL_STEP })}
      </div>
      <div class="knobs">${sites.slice(1).map(demand)}</div>
      <p>
        Here the plan without splits takes ${vehicles(unsplit)}, the other takes ${vehicles(split)}, and splitting saves
        ${live(gap(unsplit, split))}. <em>Drag the customers, and change what they want.</em> The saving is largest when they stand close
        together, far from the depot, and each wants a little over half a load. Spread them around the depot and it vanishes.
      </p>
      <h3>Direct trips</h3>
      <p>
        A customer who wants a full load or more can be sent a full vehicle, there and back. SPLITABU begins by making every
        such <em>direct trip</em>, and builds routes for what is left. That shrinks the problem, but it is a guess. Below, customer 1 wants
        exactly one load. Vehicles bound for the others drive past it anyway. Sharing it among them saves ${live(gap(direct, shared))} against the best plan with the direct trip, and the search finds that.
      </p>
      <div class="pair tall">
        ${captioned("With the direct trip", direct, { instance: ON_THE_WAY, options: { maxIterations: 0 }, from: FINAL_STEP })}
        ${captioned("After the search", shared, { instance: ON_THE_WAY, options: {}, from: FINAL_STEP })}
      </div>
      ${quiz.render({ instance: aboveCapacity, options: {} })}`;
  };
};
