// The instance and the options that are open. Every change to either opens a new run in the
// session.

import type { InstanceData, Options } from "splitabu";
import { WorkerDied } from "../../engine/connection";
import { type RunPosition, type RunRecord, recordOf } from "../../engine/records/run-record";
import type { Example } from "../../examples";
import { messageOf } from "../../kit/errors";
import { capitalised } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { optionsForNewInstance, withoutReplayOptions } from "./options";
import { replay } from "./replay";
import { type Session, STILL } from "./session";
import { UndoHistory } from "./undo-history";

/** A position in a run, as the workspace opens it. */
export interface WorkspaceRun extends RunPosition {
  /** The id of the example that the instance came from, if it is unchanged. */
  example: string | null;
}

/**
 * Says which run to open, given the present one. It is called once the session's earlier tasks have
 * ended. It may throw to refuse, or return undefined to open nothing.
 */
type RunSource = (
  present: WorkspaceRun | undefined,
) => WorkspaceRun | undefined | Promise<WorkspaceRun | undefined>;

interface OpenOptions {
  /** Names the source in an error message. */
  source?: string;
  /** A notice that says what was opened. It comes with an offer to undo that. */
  announce?: string;
  /** The instance is the same or an edit of it, so the map and the selection stay. */
  sameMap?: boolean;
  /** The run that is replaced is not kept for Undo. */
  unrecorded?: boolean;
}

/** `sameMap` says that the instance is the same as before, or an edit of it. */
type OpenListener = (sameMap: boolean) => void;

/** A run at its start. */
export function newRun(
  instance: InstanceData,
  options: Options,
  example: string | null = null,
): WorkspaceRun {
  return { instance, options, interventions: [], step: 0, example };
}

/**
 * Every change can be undone, and a refused one changes nothing. The methods that make a change
 * resolve as `open` does.
 */
export class Workspace {
  /** Whether a run is explored ahead when it opens. That is wasted while the instance is edited. */
  precomputes = true;
  readonly #history = new UndoHistory<WorkspaceRun>();
  /** The open run as it starts. Its step and its interventions are the session's to know. */
  #run: WorkspaceRun | undefined;
  readonly #openListeners = new Set<OpenListener>();

  constructor(
    private readonly session: Session,
    private readonly notices: Notices,
  ) {}

  /** Undefined until the first run has opened. */
  get instance(): InstanceData | undefined {
    return this.#run?.instance;
  }

  /** These include the options that the chosen algorithm ignores. */
  get options(): Options {
    return this.#run?.options ?? { algorithm: "splitabu", seed: 1 };
  }

  get example(): string | null {
    return this.#run?.example ?? null;
  }

  /** The open run at the step on the screen. */
  get present(): WorkspaceRun | undefined {
    if (!this.#run) return undefined;
    const { chart, step } = this.session;
    return { ...this.#run, interventions: chart?.interventions ?? [], step };
  }

  /** What Undo goes back to, the latest last. */
  get past(): WorkspaceRun[] {
    return this.#history.past;
  }

  /** What Redo goes forward to, the nearest last. */
  get future(): WorkspaceRun[] {
    return this.#history.future;
  }

  /** Calls `listener` whenever an instance or a run has been opened. Returns what stops that. */
  onOpened(listener: OpenListener): () => void {
    this.#openListeners.add(listener);
    return () => this.#openListeners.delete(listener);
  }

  /** The open run as it is saved, at the step where the session's tasks so far leave it. */
  record(): Promise<RunRecord | undefined> {
    return this.session.read(async (engine) => {
      const run = this.#run;
      if (!run) return undefined;
      const { snapshot, interventions } = await engine.currentState();
      return recordOf({ ...run, interventions }, snapshot, this.session.setup?.revision);
    });
  }

  /**
   * Replaces the run. Resolves to null, or to the error message, which is also posted as a notice.
   */
  async open(source: RunSource, how: OpenOptions = {}): Promise<string | null> {
    let failure: string | null = null;
    await this.session.perform("idle", async (interrupted) => {
      const previous = this.present;
      let run: WorkspaceRun | undefined;
      try {
        run = await source(previous);
        if (!run) return;
        // A run with interventions must make them on the way to its step, which `replay` does.
        const firstStep = run.interventions.length > 0 ? 0 : run.step;
        await this.session.load(run.instance, run.options, firstStep);
      } catch (error) {
        failure = this.#reportRefusal(error, how);
        return;
      }

      if (previous && !how.unrecorded) this.#history.remember(previous);
      this.#adopt(run, how);
      const outcome = await replay(this.session, run, interrupted);
      if (outcome === "different") await this.#openSavedSolution(run, interrupted);
      if (this.precomputes) await this.session.precompute(interrupted);
    });
    return failure;
  }

  /**
   * Opens an example with its own seed. If it replaces the user's own instance, a notice says so.
   */
  openExample(example: Example, options = this.options): Promise<string | null> {
    const exampleOptions = { ...optionsForNewInstance(options), seed: example.seed };
    const announce = this.example === null ? `Opened “${example.name}”.` : undefined;
    return this.open(
      async () => newRun(await this.#instanceOf(example), exampleOptions, example.id),
      { announce },
    );
  }

  /** Starts the run again with other options. */
  setOptions(options: Options): Promise<string | null> {
    return this.#restart((run) => newRun(run.instance, withoutReplayOptions(options), run.example));
  }

  /** Starts the run again with another distance convention. */
  setDistance(distance: InstanceData["distance"]): Promise<string | null> {
    return this.#restart((run) =>
      newRun({ ...run.instance, distance }, withoutReplayOptions(run.options), run.example),
    );
  }

  /** Starts the run again on an edited instance, which no longer counts as an example. */
  edit(change: (instance: InstanceData) => InstanceData): Promise<string | null> {
    return this.#restart((run) => newRun(change(run.instance), optionsForNewInstance(run.options)));
  }

  undo(): void {
    this.#openFromHistory(this.past.at(-1), (present) => this.#history.undo(present));
  }

  redo(): void {
    this.#openFromHistory(this.future.at(-1), (present) => this.#history.redo(present));
  }

  /** `expected` is the run that `source` would give at present, if there is any. */
  #openFromHistory(expected: WorkspaceRun | undefined, source: RunSource): void {
    if (!expected) return;
    // While the user edits, the map should hold still under the pointer.
    const isEditing = !this.precomputes;
    const sameMap = isEditing && expected.instance.name === this.instance?.name;
    void this.open(source, { unrecorded: true, sameMap });
  }

  /** Opens a variant of the present run, on the same map. */
  #restart(vary: (run: WorkspaceRun) => WorkspaceRun): Promise<string | null> {
    return this.open((present) => present && vary(present), { sameMap: true });
  }

  async #instanceOf({ source, name }: Example): Promise<InstanceData> {
    const text =
      typeof source === "string"
        ? source
        : await this.session.call((engine) => engine.library.generate(source));
    const { instance } = await this.session.call((engine) => engine.library.readInstance(text));
    return { ...instance, name };
  }

  /** Posts why a run could not be opened, and returns that. The worker's death is thrown on. */
  #reportRefusal(error: unknown, { source }: OpenOptions): string {
    if (error instanceof WorkerDied) throw error;
    const reason = messageOf(error);
    const text = source ? `Cannot open ${source}: ${reason}` : capitalised(reason);
    this.notices.post({ tone: "error", text });
    return text;
  }

  /**
   * Makes the run that the session has just loaded the open one, and tells the listeners and the
   * user.
   */
  #adopt(run: WorkspaceRun, { announce, sameMap = false }: OpenOptions): void {
    const { setup } = this.session;
    // The solver may have chosen these two, and a saved run must repeat its choice.
    const options = { ...run.options, algorithm: setup?.algorithm, seed: setup?.seed };
    this.#run = newRun(run.instance, options, run.example);

    this.notices.clear();
    for (const listener of this.#openListeners) listener(sameMap);
    if (announce && this.past.length > 0) {
      const action = { label: "Undo", run: () => this.undo() };
      this.notices.post({ tone: "info", text: announce, action });
    }
    if (setup && setup.warnings.length > 0) {
      this.notices.post({ tone: "warning", text: setup.warnings.map(capitalised).join("\n") });
    }
  }

  /**
   * For a saved run whose step this release cannot reach: opens its incumbent as a start solution.
   */
  async #openSavedSolution(
    saved: WorkspaceRun & Partial<RunRecord>,
    interrupted: AbortSignal,
  ): Promise<void> {
    const start = saved.best?.routes;
    const options = start ? { ...optionsForNewInstance(saved.options), start } : saved.options;
    await this.session.load(saved.instance, options);
    this.#run = newRun(saved.instance, options, saved.example);
    // The first step of such a run lays out the start solution.
    if (start) await this.session.seek(1, STILL, interrupted);
    const shownInstead = start
      ? "Here are its instance and the best solution that it had found."
      : "Here is its instance, from the start.";
    this.notices.post({
      tone: "warning",
      text: `This release searches differently from the one that saved this run, so that exact step cannot be shown. ${shownInstead}`,
    });
  }
}
