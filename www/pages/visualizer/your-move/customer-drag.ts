// Lets the user drag a customer on the map to another route, during the tabu search.

import { DEPOT } from "../../../engine/depot";
import { listenForDrags } from "../../../player/map/drag";
import { linesOf, routeAt } from "../../../player/map/lines";
import type { MapView } from "../../../player/map/map-view";
import type { Picture } from "../../../player/map/paint-context";
import { distance, type Point } from "../../../player/map/projection";
import { plainScene } from "../../../player/map/scene";
import type { View } from "../../../player/state/view";
import { isAllowed, opensNewRoute } from "./offer";
import type { Turn, YourMove } from "./your-move";

/** How near the pointer must come to a leg, and to the edge of the depot, in pixels. */
const ROUTE_REACH = 26;
const DEPOT_REACH = 6;
/** A drop this near to the customer's own disc may be an unsteady tap, so it moves nothing. */
const OWN_DISC_REACH = 20;

/** The route that a drop at `point` would move the customer to. The depot stands for a new route. */
function routeUnder(
  point: Point,
  { before, picked }: Turn,
  { setup, projection }: Picture,
): number | undefined {
  if (!picked) return undefined;
  const isOn = (place: number, reach: number): boolean => {
    const disc = projection.disc(place);
    return distance(point, disc) < disc.radius + reach;
  };
  if (isOn(picked.customer, OWN_DISC_REACH)) return undefined;
  if (isOn(DEPOT, DEPOT_REACH))
    return [...picked.offers].find(([_route, offer]) => opensNewRoute(offer))?.[0];

  // The route that the customer is already on must not be in the way of one that runs beside it.
  const targets = before.routes.filter(
    ({ id }) => picked.offers.get(id)?.closed?.reason !== "noChange",
  );
  // These are the legs as they stand. Those of the preview change as the pointer moves.
  const lines = linesOf(plainScene(setup, targets, []), projection);
  return routeAt(lines, point, ROUTE_REACH) ?? undefined;
}

/** A drag opens "Your move" if it is closed. Dropping makes the move, if the search could make it. */
export function listenForCustomerDrags(yourMove: YourMove, map: MapView, view: View): void {
  /** Settles once the solver has priced the moves of the customer that is being dragged. */
  let pricing: Promise<void> | null = null;

  const tryRouteAt = async (customer: number, to: Point): Promise<void> => {
    pricing ??= yourMove.open(customer);
    await pricing;
    const { picture } = map;
    const { turn } = yourMove;
    if (!picture || turn?.picked?.customer !== customer) return;
    yourMove.tryRoute(routeUnder(picture.projection.toCanvas(to), turn, picture));
  };
  const endDrag = (): void => {
    map.setTether(null);
    pricing = null;
  };

  listenForDrags(map, view, {
    press: (place, byTouch) => place !== null && map.mayMoveCustomer(place, byTouch),
    move: (customer, to) => {
      map.setTether({ place: customer, to });
      void tryRouteAt(customer, to);
    },
    drop: async (customer, to) => {
      await tryRouteAt(customer, to);
      endDrag();
      const move = yourMove.offer?.move;
      if (move && isAllowed(move)) yourMove.make();
    },
    cancel: endDrag,
  });
}
