// What the user has chosen to look at: the tab, the selection and what the pointer is on. None of
// it affects the run.

import type { Candidate, Setup, Snapshot } from "splitabu";
import { hasTabuList } from "./options";

/** The ids of the side panel's tabs. The element's `panels` attribute takes the same words. */
export const TABS = ["tabu", "moves", "splits", "routes", "log"] as const;

export type Tab = (typeof TABS)[number];

/** What the pointer or the keyboard is on. The map and the panels both highlight it. */
export interface HighlightTarget {
  customers: number[];
  routes: number[];
  /** A move to preview. */
  candidate?: Candidate;
  /** Set when the pointer is on the map, in the map's pixels. */
  at?: { x: number; y: number };
}

/** The part of a scrolling list that is in view, in pixels. */
export interface ListViewport {
  scroll: number;
  height: number;
}

/** A guess, for a list that has not been measured yet. */
const UNMEASURED_VIEWPORT: ListViewport = { scroll: 0, height: 240 };

/** The tab that says most about a phase. */
function tabForPhase(snapshot: Snapshot | undefined): Tab {
  switch (snapshot?.phase) {
    case "tabuSearch":
      return "tabu";
    case "giantTour":
    case "descent":
    case "annealing":
      return "moves";
    default:
      return "routes";
  }
}

/** One player's view. Its methods ask for a new render, which setting a field does not. */
export class View {
  /** The tabs that the page asks for. `offeredTabs` fits them to the algorithm. */
  tabs: readonly Tab[] = TABS;
  /** Highlighted whenever nothing else is pointed at. */
  pinned: HighlightTarget | null = null;
  /** The number of the selected customer. In the editor it may be 0, for the depot. */
  selected: number | null = null;
  /** Whether the map shows the incumbent in place of the current solution. */
  showBest = false;
  /** Whether the tabu list is drawn as a grid of customers and routes. */
  tabuAsGrid = false;
  /** Whether the user has folded the pseudocode or unfolded it. Null until they do either. */
  pseudocodeFolded: boolean | null = null;
  /** While the user types a step to go to, the run must not overwrite it. */
  typingStep = false;
  /** The kind of step to run to, and the customer, route or cost that it may need. */
  runTo = { choice: "newBest", argument: "" };
  #pointed: HighlightTarget | null = null;
  /** The tab that the user picked last, and the step that was shown then. */
  #tabChoice: { tab: Tab; step: number } | null = null;
  /** For each list on the screen, by its label. */
  readonly #listViewports = new Map<string, ListViewport>();

  /** `changed` asks for a new render, and `refresh` for the same step from the solver again. */
  constructor(
    private readonly changed: () => void,
    private readonly refresh: () => void,
  ) {}

  /** What to highlight. */
  get pointed(): HighlightTarget | null {
    return this.#pointed ?? this.pinned;
  }

  /** The tabs that fit the run's algorithm. A lone Tabu list tab stays, to say why it is empty. */
  offeredTabs(setup: Setup | undefined): readonly Tab[] {
    if (hasTabuList(setup?.algorithm) || this.tabs.length === 1) return this.tabs;
    return this.tabs.filter((tab) => tab !== "tabu");
  }

  /** The tab that is open at this step. */
  tab(setup: Setup | undefined, snapshot: Snapshot | undefined): Tab {
    const offered = this.offeredTabs(setup);
    const preferences = [this.#preferredTab(snapshot), tabForPhase(snapshot)];
    return preferences.find((tab) => offered.includes(tab)) ?? offered[0] ?? "routes";
  }

  /**
   * Whether the user has picked the Moves tab, and it has the tabu list to show as well. This is
   * the same at every step, so that the room made for the two lists does not shift in play.
   */
  pairsMovesWithTabuList(setup: Setup): boolean {
    const offered = this.offeredTabs(setup);
    const offersBoth = offered.includes("moves") && offered.includes("tabu");
    return offersBoth && this.#tabChoice?.tab === "moves";
  }

  /** Notes that the user has picked a tab while `step` is shown. */
  chooseTab(tab: Tab, step: number): void {
    this.#tabChoice = { tab, step };
    this.#pointed = null;
    this.#renderAndRefresh();
  }

  /** Selects a customer, or nothing. During the tabu search, this also opens its moves. */
  select(customer: number | null, snapshot: Snapshot | undefined): void {
    this.selected = customer;
    if (customer !== null && snapshot?.phase === "tabuSearch") {
      this.chooseTab("moves", snapshot.step);
    } else {
      this.#renderAndRefresh();
    }
  }

  /** Changes the display's switches. */
  set(changes: Partial<Pick<View, "showBest" | "tabuAsGrid">>): void {
    Object.assign(this, changes);
    this.#renderAndRefresh();
  }

  foldPseudocode(isFolded: boolean): void {
    this.pseudocodeFolded = isFolded;
    this.changed();
  }

  listViewport(label: string): ListViewport {
    return this.#listViewports.get(label) ?? UNMEASURED_VIEWPORT;
  }

  /** Notes which part of a list is in view. Without a viewport, the list has left the screen. */
  setListViewport(label: string, viewport = UNMEASURED_VIEWPORT): void {
    const { scroll, height } = this.listViewport(label);
    if (scroll === viewport.scroll && height === viewport.height) return;
    this.#listViewports.set(label, viewport);
    this.changed();
  }

  setTypingStep(isTyping: boolean): void {
    this.typingStep = isTyping;
    this.changed();
  }

  chooseRunTo(choice: string, argument: string): void {
    this.runTo.choice = choice;
    this.runTo.argument = argument;
    this.changed();
  }

  /** Notes what the pointer or the keyboard has moved to, or null when it has left. */
  point(target: HighlightTarget | null): void {
    if (!target && !this.#pointed) return;
    this.#pointed = target;
    this.changed();
  }

  /** Whether a row about these customers and routes concerns what is pointed at on the map. */
  isHighlighted(customers: number[], routes: number[]): boolean {
    const { pointed } = this;
    if (!pointed?.at) return false;
    const sharesCustomer = pointed.customers.some((customer) => customers.includes(customer));
    const sharesRoute = pointed.routes.some((route) => routes.includes(route));
    return sharesCustomer || sharesRoute;
  }

  /** Drops the selection and the highlight. The caller asks for the render. */
  forgetSelection(): void {
    this.#pointed = null;
    this.selected = null;
  }

  /**
   * Drops all that only made sense for the instance that was open. The caller asks for the render.
   */
  forgetInstance(): void {
    this.forgetSelection();
    for (const viewport of this.#listViewports.values()) viewport.scroll = 0;
  }

  /**
   * The tab follows the phase until the user picks one. A step about a t-split cycle always opens
   * the Moves tab, which draws the cycle, unless the user has picked another at that very step.
   */
  #preferredTab(snapshot: Snapshot | undefined): Tab {
    const isCycle = snapshot?.lastEvent?.kind.startsWith("cycle");
    if (isCycle && this.#tabChoice?.step !== snapshot?.step) return "moves";
    return this.#tabChoice?.tab ?? tabForPhase(snapshot);
  }

  /** For a change that may need more from the solver than the present frame holds. */
  #renderAndRefresh(): void {
    this.changed();
    this.refresh();
  }
}
