// "Your move": the user makes the tabu search's next iteration, and then learns what the search would
// have done. Every price and rule comes from the solver, which is asked about the step ahead.

import type { Breakpoint, Candidate, Question, Setup, Snapshot } from "splitabu";
import type { UpcomingStep } from "../../../engine/remote-run";
import type { Player } from "../../../player/player";
import { STILL } from "../../../player/state/session";
import { choiceOfSearch, type Offer, offersByRoute, sceneOfOffer } from "./offer";

const ITERATIONS: Breakpoint[] = [{ event: "tabuMove" }, { event: "noMove" }];
/** A customer has at most two moves into each route, so no instance has more than this. */
const ALL_MOVES = 1_000_000;
/** On a map whose places are closer than this, in pixels, it is hard to press between them. */
const MIN_SPACING_TO_PICK_UP_UNASKED = 50;

/** The iteration that the user is about to make. */
export interface Turn {
  setup: Setup;
  /** The state that the move starts from. */
  before: Snapshot;
  /** Undefined if the search has no allowed move. */
  choiceOfSearch: Candidate | undefined;
  /** The customer that the user has picked up, with an offer for each route. */
  picked?: { customer: number; offers: Map<number, Offer> };
  /** The route that the user is trying. */
  route?: number;
  /** Set once the move has been made. */
  made?: Candidate;
}

export type YourMoveParts = Pick<
  Player,
  "session" | "playback" | "map" | "view" | "stages" | "notices"
>;

export class YourMove {
  /** Null while the panel is closed. */
  turn: Turn | null = null;
  /** The session's count of tasks when this last acted. Any later task moves the run, and ends the turn. */
  #ownTaskCount = 0;

  constructor(
    private readonly parts: YourMoveParts,
    private readonly changed: () => void,
  ) {}

  /** True during the tabu search, and on the step before its first iteration. */
  get isAvailable(): boolean {
    const { frame, chart, step } = this.parts.session;
    const isSearching = frame?.snapshot.phase === "tabuSearch";
    if (isSearching) return frame.snapshot.lastEvent?.kind !== "searchEnded";
    const search = chart?.run.phases.find(({ phase }) => phase === "tabuSearch");
    return search?.step === step + 1;
  }

  /**
   * Whether a press on this place starts a move. The map must be showing the current routes, at
   * rest. Until the panel is open, a press that could as well be meant to pan is left to do so.
   */
  mayPickUp(place: number, byTouch: boolean): boolean {
    const { session, map, view } = this.parts;
    const showsCurrentRoutes = map.draft === null && !view.showBest;
    const hasDemand = (session.setup?.places[place]?.demand ?? 0) > 0;
    const isSpacious = (map.picture?.projection.spacing ?? 0) >= MIN_SPACING_TO_PICK_UP_UNASKED;
    const isMeant = this.turn !== null || (isSpacious && !byTouch);
    return (
      this.isAvailable && session.activity === "idle" && showsCurrentRoutes && hasDemand && isMeant
    );
  }

  /** The offer for the route that the user is trying. */
  get offer(): Offer | undefined {
    const { picked, route } = this.turn ?? {};
    return route === undefined ? undefined : picked?.offers.get(route);
  }

  /** Pauses the run before its next iteration. Given a customer, it picks that one up. */
  open(customer: number | null = null): Promise<void> {
    const { session, view, notices } = this.parts;
    if (view.showBest) view.set({ showBest: false });
    return this.#perform(async (interrupted) => {
      const upcoming = await this.#lookAhead({ limit: 0 }, interrupted);
      const { setup } = session;
      if (interrupted.aborted || !setup) return;
      const explanation = upcoming?.frame.explanation;
      if (!upcoming || !explanation) {
        notices.post({
          tone: "info",
          text: "The search has no further iteration. Step back first.",
        });
        this.#show(null);
        return;
      }
      const { before } = upcoming;
      // SPLITABU-DT may tidy its routes in several steps between two iterations.
      if (before.step !== session.step && !(await session.seek(before.step, STILL, interrupted))) {
        return;
      }
      const choice = choiceOfSearch(explanation);
      const picked = customer === null ? undefined : await this.#pick(customer, interrupted);
      if (!interrupted.aborted) this.#show({ setup, before, choiceOfSearch: choice, picked });
    });
  }

  /** Pausing stops any pricing that is under way, which would otherwise open the panel again. */
  close(): void {
    void this.parts.playback.pause();
    this.#show(null);
  }

  /** Undoes the move that the user has just made, and starts the same turn again. */
  tryAgain(): Promise<void> {
    const { turn } = this;
    const { session } = this.parts;
    if (!turn?.made) return Promise.resolve();
    this.#show({ setup: turn.setup, before: turn.before, choiceOfSearch: turn.choiceOfSearch });
    return this.#perform(async (interrupted) => {
      await session.undoIntervention(STILL, interrupted);
      await session.seek(turn.before.step, STILL, interrupted);
    });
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
    // The map keeps the preview until the run has taken the step.
    this.turn = { ...turn, made: move };
    this.changed();
  }

  /** Call this on each render. It ends the turn if anything else has moved the run. */
  keepUpWithRun(): void {
    const { session, map } = this.parts;
    const { turn } = this;
    if (!turn) return;
    const isOvertaken = session.taskCount !== this.#ownTaskCount;
    const isPreviewOutdated = turn.made && map.trialScene && session.step !== turn.before.step;
    if (!isOvertaken && !isPreviewOutdated) return;
    this.#show(isOvertaken ? null : turn);
    // The map is already laid out for this render, and Lit ignores a request made during one.
    queueMicrotask(this.changed);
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
    this.parts.stages.isSuspended = turn !== null;
    const isChoosing = turn !== null && !turn.made;
    this.parts.map.trialScene = isChoosing
      ? sceneOfOffer(turn.setup, turn.before, turn.picked?.customer ?? null, this.offer)
      : null;
    this.changed();
  }
}
