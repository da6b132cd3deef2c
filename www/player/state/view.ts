import type { Candidate, Snapshot } from "splitabu";

export const TABS = ["tabu", "moves", "splits", "routes", "log"] as const;

export type Tab = (typeof TABS)[number];

/** What the pointer or the keyboard is on. The map and the panels both light it. */
export interface HighlightTarget {
  customers: number[];
  routes: number[];
  /** A move to preview. */
  candidate?: Candidate;
  /** Set when the pointer is on the map, in the map's pixels. */
  at?: { x: number; y: number };
}

/** What the user has chosen to look at. None of it affects the run. */
export class View {
  /** The tabs on offer. */
  tabs: readonly Tab[] = TABS;
  /** Lit whenever nothing else is pointed at. */
  pinned: HighlightTarget | null = null;
  selected: number | null = null;
  showBest = false;
  tabuAsGrid = false;
  listScroll = 0;
  listHeight = 240;
  /** While the user types a step to go to, the run must not overwrite it. */
  typingStep = false;
  /** The kind of step to run to, and the customer, route or cost that it may need. */
  runTo = { choice: "newBest", argument: "" };
  #pointed: HighlightTarget | null = null;
  #tab: Tab | null = null;
  #tabChosenAt = -1;

  constructor(
    private readonly changed: () => void,
    /** For changes that need more from the solver. */
    private readonly refresh: () => void,
  ) {}

  get pointed(): HighlightTarget | null {
    return this.#pointed ?? this.pinned;
  }

  tab(snapshot: Snapshot | undefined): Tab {
    const wanted = this.#wantedTab(snapshot);
    return this.tabs.includes(wanted) ? wanted : (this.tabs[0] ?? "routes");
  }

  /** Follows the phase until the user picks a tab. A t-cycle always brings up its ring. */
  #wantedTab(snapshot: Snapshot | undefined): Tab {
    const isCycle = snapshot?.lastEvent?.kind.startsWith("cycle");
    if (isCycle && this.#tabChosenAt !== snapshot?.step) return "moves";
    if (this.#tab) return this.#tab;
    if (snapshot?.phase === "tabuSearch") return "tabu";
    return snapshot?.phase === "giantTour" || snapshot?.phase === "annealing" ? "moves" : "routes";
  }

  chooseTab(tab: Tab, step: number): void {
    this.#tab = tab;
    this.#tabChosenAt = step;
    this.listScroll = 0;
    this.#pointed = null;
    this.set({});
  }

  select(customer: number | null, snapshot: Snapshot | undefined): void {
    this.selected = customer;
    if (customer !== null && snapshot?.phase === "tabuSearch")
      this.chooseTab("moves", snapshot.step);
    else this.set({});
  }

  set(changes: Partial<Pick<View, "showBest" | "tabuAsGrid">>): void {
    Object.assign(this, changes);
    this.changed();
    this.refresh();
  }

  /** Notes which part of the open list is in view, in pixels. */
  setListViewport(scroll: number, height: number): void {
    if (scroll === this.listScroll && height === this.listHeight) return;
    this.listScroll = scroll;
    this.listHeight = height;
    this.changed();
  }

  setTypingStep(isTyping: boolean): void {
    this.typingStep = isTyping;
    this.changed();
  }

  chooseRunTo(choice: string, argument: string): void {
    Object.assign(this.runTo, { choice, argument });
    this.changed();
  }

  point(pointed: HighlightTarget | null): void {
    if (!pointed && !this.#pointed) return;
    this.#pointed = pointed;
    this.changed();
  }

  /** Whether a row about these is lit because the same is pointed at elsewhere. */
  isHighlighted(customers: number[], routes: number[]): boolean {
    const { pointed } = this;
    if (!pointed?.at) return false;
    return (
      pointed.customers.some((c) => customers.includes(c)) ||
      pointed.routes.some((r) => routes.includes(r))
    );
  }

  forgetSelection(): void {
    this.#pointed = null;
    this.selected = null;
  }

  forgetInstance(): void {
    this.forgetSelection();
    this.listScroll = 0;
  }
}
