// "Your move": the user makes the tabu search's next iteration, and then learns what the search would
// have done. Every price and rule comes from the solver, which is asked about the step ahead.

import type { Breakpoint, Candidate, Question, Setup, Snapshot } from "splitabu";
import type { UpcomingStep } from "../../../engine/remote-run";
import type { Player } from "../../../player/player";
import { STILL } from "../../../player/state/session";
import { type Offer, offersByRoute, sceneOfOffer, searchesChoice } from "./offer";

const ITERATIONS: Breakpoint[] = [{ event: "tabuMove" }, { event: "noMove" }];
/** A customer has at most two moves into each route, so no instance has more than this. */
const ALL_MOVES = 1_000_000;

/** The iteration that the user is about to make. */
export interface Turn {
  setup: Setup;
  /** The state that the move starts from. */
  before: Snapshot;
  /** Undefined if the search has no allowed move. */
  searchesChoice: Candidate | undefined;
  /** The customer that the user has picked up, with an offer for each route. */
  picked?: { customer: number; offers: Map<number, Offer> };
  /** The route that the user is trying. */
  route?: number;
  /** Set once the move has been made. */
  made?: Candidate;
}

export type YourMoveParts = Pick<Player, "session" | "playback" | "map" | "view" | "notices">;

export class YourMove {
  /** Null while the panel is closed. */
  turn: Turn | null = null;
  /** The session's count of tasks when this last acted. Any later task moves the run, and ends the turn. */
  #ownTaskCount = 0;

  constructor(
    private readonly parts: YourMoveParts,
    private readonly changed: () => void,
  ) {}

  get isAvailable(): boolean {
    const snapshot = this.parts.session.frame?.snapshot;
    return snapshot?.phase === "tabuSearch" && snapshot.lastEvent?.kind !== "searchEnded";
  }

  /** Whether a press on this place starts a move. The map must be showing the current routes, at rest. */
  mayPickUp(place: number): boolean {
    const { session, map, view } = this.parts;
    const showsOtherRoutes = map.draft !== null || map.routesOverride !== null || view.showBest;
    const hasDemand = (session.setup?.places[place]?.demand ?? 0) > 0;
    return this.isAvailable && session.activity === "idle" && !showsOtherRoutes && hasDemand;
  }

  /** The offer for the route that the user is trying. */
  get offer(): Offer | undefined {
    const { picked, route } = this.turn ?? {};
    return route === undefined ? undefined : picked?.offers.get(route);
  }

  /** Pauses the run before its next iteration. Given a customer, it picks that one up. */
  open(customer: number | null = null): Promise<void> {
    const { session, notices } = this.parts;
    return this.#perform(async (interrupted) => {
      const upcoming = await this.#lookAhead({ limit: 0 }, interrupted);
      const { setup } = session;
      if (interrupted.aborted || !setup) return;
      if (!upcoming?.frame.explanation) {
        notices.post({
          tone: "info",
          text: "The search has no further iteration. Step back first.",
        });
        this.#show(null);
        return;
      }
      const { before, frame } = upcoming;
      // SPLITABU-DT may tidy its routes in several steps between two iterations.
      if (before.step !== session.step && !(await session.seek(before.step, STILL, interrupted))) {
        return;
      }
      const choice = frame.explanation ? searchesChoice(frame.explanation) : undefined;
      const picked = customer === null ? undefined : await this.#pick(customer, interrupted);
      if (!interrupted.aborted) this.#show({ setup, before, searchesChoice: choice, picked });
    });
  }

  close(): void {
    if (this.turn) this.#show(null);
  }

  tryRoute(route: number | undefined): void {
    if (this.turn && route !== this.turn.route) this.#show({ ...this.turn, route });
  }

  /** Makes the move that is on offer, as a what-if. It may be one that is tabu. */
  make(): void {
    const { turn } = this;
    const move = this.offer?.move;
    if (!turn || turn.made || !move) return;
    const { customer, to, blockedBy } = move;
    const action = { kind: "force", customer, to, breaksTabu: blockedBy.length > 0 } as const;
    this.parts.playback.intervene(turn.before.step + 1, action);
    this.#ownTaskCount = this.parts.session.taskCount;
    this.#show({ ...turn, made: move });
  }

  /** Ends the turn if anything else has moved the run. Call it before rendering. */
  closeIfOvertaken(): void {
    if (this.parts.session.taskCount !== this.#ownTaskCount) this.close();
  }

  #perform(task: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
    const done = this.parts.session.perform("idle", task);
    this.#ownTaskCount = this.parts.session.taskCount;
    return done;
  }

  async #pick(customer: number, interrupted: AbortSignal): Promise<Turn["picked"]> {
    const upcoming = await this.#lookAhead({ customer, limit: ALL_MOVES }, interrupted);
    const explanation = upcoming?.frame.explanation;
    return explanation ? { customer, offers: offersByRoute(explanation) } : undefined;
  }

  #lookAhead(explanation: Question, interrupted: AbortSignal): Promise<UpcomingStep | null> {
    const { session } = this.parts;
    const request = { bestRoutes: false, log: false, chart: false, explanation };
    return session.run.peekAhead(session.step, ITERATIONS, request, interrupted);
  }

  #show(turn: Turn | null): void {
    this.turn = turn;
    const isChoosing = turn !== null && !turn.made;
    this.parts.map.trialScene = isChoosing
      ? sceneOfOffer(turn.setup, turn.before, turn.picked?.customer ?? null, this.offer)
      : null;
    this.changed();
  }
}
