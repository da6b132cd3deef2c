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

/** A moment, with the example that its instance still is, if any. */
export interface WorkspaceRun extends RunPosition {
  example: string | null;
}

interface Opening {
  /** Names the source in an error message. */
  source?: string;
  /** Says what was loaded, with an offer to undo it. */
  announce?: string;
  /** The instance is the same or an edit of it, so the map and the selection stay. */
  sameMap?: boolean;
  /** Undo and redo manage the history themselves. */
  unrecorded?: boolean;
}

/** `sameMap` says that the instance is the same as before, or an edit of it. */
type OpenListener = (sameMap: boolean) => void;

const MOST_UNDO_STEPS = 200;

export function newRun(
  instance: InstanceData,
  options: Options,
  example: string | null = null,
): WorkspaceRun {
  return { instance, options, interventions: [], step: 0, example };
}

export { optionsForNewInstance, withoutReplayOptions };

/** The instance and options on the page. Every change can be undone, and a refused one changes nothing. */
export class Workspace {
  /** While the instance is being edited, there is no point in exploring its run. */
  precomputes = true;
  readonly past: WorkspaceRun[] = [];
  readonly future: WorkspaceRun[] = [];
  #work: WorkspaceRun | undefined;
  readonly #openListeners = new Set<OpenListener>();

  constructor(
    private readonly session: Session,
    private readonly notices: Notices,
  ) {
    session.onWorkerDeath = () => this.#recover();
  }

  get instance(): InstanceData | undefined {
    return this.#work?.instance;
  }

  get options(): Options {
    return this.#work?.options ?? { algorithm: "splitabu", seed: 1 };
  }

  get example(): string | null {
    return this.#work?.example ?? null;
  }

  /** The work as it stands now. */
  get present(): WorkspaceRun | undefined {
    const { chart, step } = this.session;
    return this.#work && { ...this.#work, interventions: chart?.interventions ?? [], step };
  }

  /** Calls `listener` whenever an instance or a run has been opened. Returns what stops that. */
  onOpened(listener: OpenListener): () => void {
    this.#openListeners.add(listener);
    return () => this.#openListeners.delete(listener);
  }

  record(): Promise<RunRecord | undefined> {
    return this.session.read(async (engine) => {
      const work = this.#work;
      if (!work) return undefined;
      const { snapshot, interventions } = await engine.currentState();
      return recordOf({ ...work, interventions }, snapshot, this.session.setup?.revision);
    });
  }

  /** Resolves to the error message, or to null once the work is on the page. */
  async open(
    prepare: (
      present: WorkspaceRun | undefined,
    ) => WorkspaceRun | undefined | Promise<WorkspaceRun | undefined>,
    how: Opening = {},
  ): Promise<string | null> {
    const { session } = this;
    let failure: string | null = null;
    await session.perform("idle", async (interrupted) => {
      const previous = this.present;
      let work: WorkspaceRun | undefined;
      try {
        work = await prepare(previous);
        if (!work) return;
        await session.load(
          work.instance,
          work.options,
          work.interventions.length > 0 ? 0 : work.step,
        );
      } catch (error) {
        if (error instanceof WorkerDied) throw error;
        failure = how.source
          ? `Cannot open ${how.source}: ${messageOf(error)}`
          : capitalised(messageOf(error));
        return this.notices.post({ tone: "error", text: failure });
      }
      this.#adopt(work, how.unrecorded ? undefined : previous, how);
      if ((await replay(session, work, interrupted)) === "different")
        await this.#fallBack(work, interrupted);
      if (this.precomputes) await session.precompute(interrupted);
    });
    return failure;
  }

  #adopt(
    { instance, options, example }: WorkspaceRun,
    previous: WorkspaceRun | undefined,
    { announce, sameMap = false }: Opening,
  ): void {
    const { setup } = this.session;
    this.#work = newRun(
      instance,
      { ...options, algorithm: setup?.algorithm, seed: setup?.seed },
      example,
    );
    if (previous) {
      this.past.push(previous);
      this.past.splice(0, this.past.length - MOST_UNDO_STEPS);
      this.future.length = 0;
    }
    this.notices.clear();
    for (const listener of this.#openListeners) listener(sameMap);
    if (announce && this.past.length > 0)
      this.notices.post({
        tone: "info",
        text: announce,
        action: { label: "Undo", run: () => this.undo() },
      });
    if (setup?.warnings.length)
      this.notices.post({ tone: "warning", text: setup.warnings.map(capitalised).join("\n") });
  }

  /** The saved moment cannot be reached, so the saved solution is shown in its place. */
  async #fallBack(
    work: WorkspaceRun & Partial<RunRecord>,
    interrupted: AbortSignal,
  ): Promise<void> {
    const start = work.best?.routes;
    const options = start ? { ...optionsForNewInstance(work.options), start } : work.options;
    await this.session.load(work.instance, options);
    this.#work = newRun(work.instance, options, work.example);
    if (start) await this.session.seek(1, STILL, interrupted);
    const kept = start
      ? "Here are its instance and the best solution that it had found."
      : "Here is its instance, from the start.";
    this.notices.post({
      tone: "warning",
      text: `This release searches differently from the one that saved this run, so that exact step cannot be shown. ${kept}`,
    });
  }

  openExample({ id, name, source, seed }: Example, options = this.options): Promise<string | null> {
    return this.open(
      async () => {
        const text =
          typeof source === "string"
            ? source
            : await this.session.call((engine) => engine.library.generate(source));
        const { instance } = await this.session.call((engine) => engine.library.readInstance(text));
        return newRun({ ...instance, name }, { ...optionsForNewInstance(options), seed }, id);
      },
      this.example === null ? { announce: `Opened “${name}”.` } : {},
    );
  }

  setOptions(options: Options): Promise<string | null> {
    return this.open(
      (work) => work && newRun(work.instance, withoutReplayOptions(options), work.example),
      {
        sameMap: true,
      },
    );
  }

  setDistance(distance: InstanceData["distance"]): Promise<string | null> {
    return this.open(
      (work) =>
        work &&
        newRun({ ...work.instance, distance }, withoutReplayOptions(work.options), work.example),
      { sameMap: true },
    );
  }

  edit(change: (instance: InstanceData) => InstanceData): Promise<string | null> {
    return this.open(
      (work) => work && newRun(change(work.instance), optionsForNewInstance(work.options)),
      { sameMap: true },
    );
  }

  undo(): void {
    this.#travel(this.past, this.future);
  }

  redo(): void {
    this.#travel(this.future, this.past);
  }

  #travel(from: WorkspaceRun[], to: WorkspaceRun[]): void {
    const next = from.at(-1)?.instance;
    if (!next) return;
    const prepare = (present: WorkspaceRun | undefined): WorkspaceRun | undefined => {
      if (present && from.length > 0) to.push(present);
      return from.pop();
    };
    void this.open(prepare, {
      unrecorded: true,
      sameMap: next.name === this.instance?.name && !this.precomputes,
    });
  }

  #recoveredAt = Number.NEGATIVE_INFINITY;

  /** A second death soon after the first means that the run itself is to blame, so it starts afresh. */
  #recover(): void {
    const work = this.present;
    if (!work) {
      this.notices.post({
        tone: "error",
        text: "The solver could not start. This page needs WebAssembly and web workers.",
      });
      return;
    }
    const isRepeat = performance.now() - this.#recoveredAt < 30_000;
    if (isRepeat && work.step === 0) {
      this.notices.post({
        tone: "error",
        text: "The solver keeps stopping, perhaps for lack of memory. Your instance is saved; reload the page to try again.",
      });
      return;
    }
    this.#recoveredAt = performance.now();
    const text = "The solver stopped unexpectedly and has been restarted. Your instance is intact.";
    void this.open(() => (isRepeat ? { ...work, interventions: [], step: 0 } : work), {
      unrecorded: true,
      sameMap: true,
    }).then((failure) => failure ?? this.notices.post({ tone: "error", text }));
  }
}
