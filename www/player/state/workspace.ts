// The instance and the options that are open. Every change to either opens a new run in the
// session.

import type { InstanceData, Options } from "splitabu";
import { WorkerDied } from "../../engine/connection";
import { type RunPosition, type RunRecord, recordOf } from "../../engine/records/run-record";
import { withRules, withRulesInInstance } from "../../engine/rules";
import { type Example, nameAfterEdit, optionsOf } from "../../examples";
import { advises } from "../../kit/errors";
import type { Notice, NoticeAction, Notices } from "../../kit/notices";
import { StartFailure } from "../../kit/start-failure";
import { optionsForNewInstance, withAlgorithmThatFits, withoutReplayOptions } from "./options";
import { PendingChanges } from "./pending-changes";
import { type Attempt, describeRefusal, PASS_THROUGH, withoutLineNumber } from "./refusal";
import { replay } from "./replay";
import { describeIgnoredRules, describeKeptRules } from "./rule-notice";
import { type Session, STILL } from "./session";
import { UndoHistory } from "./undo-history";
import { orderedWarnings, withoutNotesOnRules } from "./warnings";

const FAR_SITE_ADVICE = "You can correct or delete a site with Edit.";

/** A position in a run, as the workspace opens it. */
export interface WorkspaceRun extends RunPosition {
  /** The id of the example that the instance came from, if it is unchanged. */
  example: string | null;
}

/** Warnings that are given once, with a button that acts on them. */
export interface Advice {
  warnings: string[];
  action: NoticeAction;
}

/** A run that is about to be opened. */
export interface RunToOpen extends WorkspaceRun {
  advice?: Advice;
  /** Says why the run has another algorithm than the one that was chosen. */
  whyOtherAlgorithm?: string;
}

/**
 * Says which run to open, given the present one. It is called once the session's earlier tasks have
 * ended. It may throw to refuse, or return undefined to open nothing.
 */
type RunSource = (
  present: WorkspaceRun | undefined,
) => RunToOpen | undefined | Promise<RunToOpen | undefined>;

export interface OpenOptions extends Attempt {
  /** A notice that says what was opened. It comes with an offer to undo that. */
  announce?: string;
  /** The instance is the same or an edit of it, so the map and the selection stay. */
  sameMap?: boolean;
  /** The run that is replaced is not kept for Undo. */
  unrecorded?: boolean;
  /** A button for the notice of a refusal, where the caller knows a way past it. */
  remedyFor?(error: unknown): NoticeAction | undefined;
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
 *
 * Changes wait their turn, and each is worked out from the run that the one before it leaves. So
 * quick changes end as slow ones do, provided that callers pass only what the user has changed.
 */
export class Workspace {
  /** Whether a run is explored ahead when it opens. */
  precomputes = true;
  /** While the editor is open, exploring ahead would be wasted, and the map should hold still. */
  isBeingEdited = false;
  /** Whether the page has an editor, which a warning may then point to. */
  hasEditor = false;
  /** The latest notice of the run's warnings. */
  #warningNotice: Notice | undefined;
  readonly #history = new UndoHistory<WorkspaceRun>();
  /** The open run as it starts. Its step and its interventions are the session's to know. */
  #run: WorkspaceRun | undefined;
  readonly #openListeners = new Set<OpenListener>();
  readonly #pending = new PendingChanges();
  /** For each instance that was made from another on the same map, the first in that line. */
  readonly #originals = new WeakMap<InstanceData, InstanceData>();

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

  /** Grows whenever the last of the changes asked for has been made or refused. */
  get timesSettled(): number {
    return this.#pending.timesSettled;
  }

  /** Resolves once `instance` and `options` reflect every change that has been asked for. */
  settled(): Promise<void> {
    return this.#pending.settled();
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
  open(source: RunSource, how: OpenOptions = {}): Promise<string | null> {
    return this.#openInTurn(source, () => how);
  }

  /**
   * Opens an example with its own options. If it replaces the user's own instance, a notice says so.
   */
  openExample(example: Example): Promise<string | null> {
    const exampleRun = async (): Promise<WorkspaceRun> => {
      const options = { ...optionsForNewInstance(this.options), ...optionsOf(example) };
      return newRun(await this.#instanceOf(example), options, example.id);
    };
    return this.#openInTurn(exampleRun, () => ({
      announce: this.example === null ? `Opened “${example.name}”.` : undefined,
    }));
  }

  /** Starts the run again with these options changed, and the others as they are. */
  setOptions(changes: Options): Promise<string | null> {
    return this.#restart((run) =>
      newRun(run.instance, withoutReplayOptions({ ...run.options, ...changes }), run.example),
    );
  }

  /** Starts the run again with another distance convention. */
  setDistance(distance: InstanceData["distance"]): Promise<string | null> {
    return this.#restart((run) =>
      newRun({ ...run.instance, distance }, withoutReplayOptions(run.options), run.example),
    );
  }

  /**
   * Starts the run again on an edited instance, which gets a name that says so. If `change` returns
   * the instance that it was given, nothing happens. An error message names `field`.
   */
  edit(change: (instance: InstanceData) => InstanceData, field?: string): Promise<string | null> {
    const editedRun = ({ instance, options }: WorkspaceRun): WorkspaceRun | undefined => {
      const edited = change(instance);
      if (edited === instance) return undefined;
      const name = nameAfterEdit(instance.name);
      return newRun({ ...edited, name }, optionsForNewInstance(options));
    };
    return this.open((present) => present && editedRun(present), { sameMap: true, field });
  }

  undo(): void {
    this.#openFromHistory(this.past, (present) => this.#history.undo(present));
  }

  redo(): void {
    this.#openFromHistory(this.future, (present) => this.#history.redo(present));
  }

  /** `source` takes the last run from `stack`. */
  #openFromHistory(stack: WorkspaceRun[], source: RunSource): void {
    // With nothing to open, a run that is playing should play on.
    if (stack.length === 0 && this.#pending.isEmpty) return;
    void this.#openInTurn(source, () => {
      return { unrecorded: true, sameMap: this.isBeingEdited && this.#isOnSameMap(stack.at(-1)) };
    });
  }

  #isOnSameMap(run: WorkspaceRun | undefined): boolean {
    if (!run || !this.instance) return false;
    return this.#originalOf(run.instance) === this.#originalOf(this.instance);
  }

  #originalOf(instance: InstanceData): InstanceData {
    return this.#originals.get(instance) ?? instance;
  }

  /** Opens a variant of the present run, on the same map. */
  #restart(vary: (run: WorkspaceRun) => WorkspaceRun): Promise<string | null> {
    return this.open((present) => present && vary(present), { sameMap: true });
  }

  /** Calls `decideHow` and then `source`, once the session's earlier tasks have ended. */
  async #openInTurn(source: RunSource, decideHow: () => OpenOptions): Promise<string | null> {
    let failure: string | null = null;
    this.#pending.begin();
    await this.session.perform("idle", async (interrupted) => {
      const previous = this.present;
      const how = decideHow();
      let run: RunToOpen | undefined;
      try {
        run = await source(previous);
        if (!run) return;
        if (this.hasEditor && !how.sameMap) run = withAlgorithmThatFits(run);
        await this.#load(run);
        if (previous && !how.unrecorded) this.#history.remember(previous);
        this.#adopt(run, how);
      } catch (error) {
        failure = this.#reportRefusal(error, run, how);
        return;
      } finally {
        this.#pending.end();
      }

      const outcome = await replay(this.session, run, interrupted);
      if (outcome === "different") await this.#openSavedSolution(run, interrupted);
      if (this.precomputes && !this.isBeingEdited) await this.session.precompute(interrupted);
    });
    return failure;
  }

  async #load(run: WorkspaceRun): Promise<void> {
    // A run with interventions must make them on the way to its step, which `replay` does.
    const firstStep = run.interventions.length > 0 ? 0 : run.step;
    try {
      await this.session.load(run.instance, run.options, firstStep);
    } catch (error) {
      throw withoutLineNumber(error);
    }
  }

  async #instanceOf({ source, name, rules = {} }: Example): Promise<InstanceData> {
    const text =
      typeof source === "string"
        ? source
        : await this.session.call((engine) => engine.library.generate(source));
    const { instance } = await this.session.call((engine) => engine.library.readInstance(text));
    return withRules({ ...instance, name }, rules);
  }

  /** Posts why a run could not be opened, and returns that. The worker's death is thrown on. */
  #reportRefusal(error: unknown, run: RunToOpen | undefined, how: OpenOptions): string {
    if (error instanceof WorkerDied) throw error;
    if (error instanceof StartFailure) {
      // The fault does not lie with what was being opened, so the message does not name that.
      this.session.report(error);
      return error.message;
    }
    const text = describeRefusal(error, how);
    const needsPassThrough = run && advises(error, PASS_THROUGH.flag);
    const action = needsPassThrough ? this.#offerPassThrough(run, how) : how.remedyFor?.(error);
    this.notices.post({ tone: "error", text, action });
    return text;
  }

  #offerPassThrough(refused: RunToOpen, how: OpenOptions): NoticeAction {
    const run = { ...refused, options: { ...refused.options, passThrough: true } };
    return { label: PASS_THROUGH.label, run: () => void this.open(() => run, how) };
  }

  /**
   * Makes the run that the session has just loaded the open one, and tells the listeners and the
   * user.
   */
  #adopt(run: RunToOpen, { announce, sameMap = false }: OpenOptions): void {
    const { setup } = this.session;
    // The solver may have chosen these two, and a saved run must repeat its choice.
    const chosen = { ...run.options, algorithm: setup?.algorithm, seed: setup?.seed };
    const { instance, options } = withRulesInInstance({ instance: run.instance, options: chosen });
    if (sameMap && this.instance) this.#originals.set(instance, this.#originalOf(this.instance));
    const wereWarningsDismissed = !this.notices.list.some(
      (notice) => notice === this.#warningNotice,
    );
    const staysQuiet = sameMap && instance === this.instance && wereWarningsDismissed;
    this.#run = newRun(instance, options, run.example);

    this.notices.clear();
    for (const listener of this.#openListeners) listener(sameMap);
    const ignoredRules = setup && describeIgnoredRules(instance, setup);
    const isUsersNewInstance = !sameMap && run.example === null && this.hasEditor;
    const keptRules = setup && isUsersNewInstance && !ignoredRules && describeKeptRules(setup);
    const canUndo = announce && this.past.length > 0;
    const text = [canUndo && announce, run.whyOtherAlgorithm, keptRules].filter(Boolean).join(" ");
    const action = canUndo ? { label: "Undo", run: () => this.undo() } : undefined;
    if (text) this.notices.post({ tone: "info", text, action });
    this.#postWarnings(run.advice, ignoredRules, staysQuiet);
  }

  /** With `onlyIfNew`, nothing is posted if the last such notice held all of the run's warnings. */
  #postWarnings(
    advice: Advice | undefined,
    ignoredRules: string | undefined,
    onlyIfNew: boolean,
  ): void {
    const warnings = orderedWarnings(
      [...(advice?.warnings ?? []), ...withoutNotesOnRules(this.session.setup?.warnings)],
      this.hasEditor ? FAR_SITE_ADVICE : undefined,
    );
    if (ignoredRules) warnings.unshift(ignoredRules);
    const useRuinRecreate = {
      label: "Use ruin and recreate",
      run: () => void this.setOptions({ algorithm: "ruin-recreate" }),
    };
    const action = advice?.action ?? (ignoredRules ? useRuinRecreate : undefined);
    const known = [this.#warningNotice?.text, ...(this.#warningNotice?.further ?? [])];
    if (onlyIfNew && warnings.every((warning) => known.includes(warning))) return;
    const [text, ...further] = warnings;
    this.#warningNotice = text ? { tone: "warning", text, further, action } : undefined;
    if (this.#warningNotice) this.notices.post(this.#warningNotice);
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
    const opened = withRulesInInstance({ instance: saved.instance, options });
    this.#run = newRun(opened.instance, opened.options, saved.example);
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
