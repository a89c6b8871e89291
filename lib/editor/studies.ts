import type { Distinct } from '../appraisal';
import { statusOf } from '../collab/request';
import { fromStoredResult, type StoredResult } from '../formats/stored/result';
import { messageOf } from '../input-error';
import { newestOnly } from '../jobs/newest-only';
import { changeRecord } from '../scenario/edits/record-edits';
import { landHash } from '../scenario/input-hash';
import { isEachSame } from '../scenario/keep-unchanged';
import type { RouteResult } from '../scenario/route-result';
import type { DesignRoute } from '../scenario/scenario';
import { studySolves, USUAL_SOLVES, type StudySolve } from '../scenario/study';
import type { Outcome } from '../solve/runner';
import { asStored } from '../solve/solve-scenario';
import { optionsFound, runStudy } from '../solve/study';
import type { Editor } from './editor';
import { EditorPart } from './state';

/** A route's study, as far as it is solved for the route's present inputs. */
export interface Study {
  /** For each solve, in order. */
  results: (RouteResult | undefined)[];
  options: Distinct[];
  /** Absent while nobody is known to be at work on it. */
  runsIn?: 'browser' | 'server';
}

export interface StudiesState {
  /** By the id of each route that has been explored. */
  studies: Record<string, Study | undefined>;
}

/** A study that this tab began. */
interface Run {
  hashes: string[];
  stop: AbortController;
  isHandedOver: boolean;
}

/** A notice may be lost, and a worker that dies sends none. */
const POLL_MS = 15_000;
const QUOTA_SPENT = 429;

/** Explores routes: in this browser's workers, or on the server's where it has some. */
export class Studies extends EditorPart {
  private readonly set = this.editor.claim<StudiesState>({ studies: {} });
  /** By input hash. */
  private readonly known = new Map<string, Outcome<RouteResult>>();
  private queued = new Set<string>();
  /** By route id. */
  private readonly runs = new Map<string, Run>();
  private wanted: string[] = [];
  private isOpen = true;

  constructor(editor: Editor) {
    super(editor);
    editor.watch(
      ({ scenario }) => scenario,
      () => this.follow(),
    );
    editor.watch(
      ({ saveState }) => saveState === 'offline',
      (isOffline) => isOffline || this.refresh(undefined),
    );
    const poll = setInterval(() => this.queued.size > 0 && void this.refresh(undefined), POLL_MS);
    editor.onClose(
      editor.session.connection.onNotice('results', () => void this.refresh(undefined)),
      () => {
        this.isOpen = false;
        clearInterval(poll);
        // The server's workers go on.
        for (const { stop } of this.runs.values()) stop.abort();
      },
    );
    this.follow();
  }

  /** Solves whatever the route's study still lacks. It resolves when that is done here, or handed to the server. */
  async explore({ id, study }: DesignRoute, solves = study ?? USUAL_SOLVES): Promise<void> {
    const { editor } = this;
    if (!this.state.canEdit) return;
    if (solves !== study) changeRecord(editor.doc, 'routes', id, { study: solves });
    const planned = this.solvesOf(id);
    const run = { hashes: hashesOf(planned), stop: new AbortController(), isHandedOver: false };
    const { signal } = run.stop;
    if (planned.length === 0) return;
    this.runs.get(id)?.stop.abort();
    this.runs.set(id, run);
    this.publish();
    try {
      await this.refresh(undefined);
      run.isHandedOver = await this.handOver(id, run);
      if (run.isHandedOver) return this.publish();
      await runStudy(editor.host.jobs, editor.land, this.unsolved(planned), {
        signal,
        atOnce: editor.host.searchers,
        onResult: ({ inputHash }, result) => {
          const stored = asStored(result);
          void editor.runner.share(inputHash, stored);
          this.learn(inputHash, stored);
        },
      });
    } catch (error) {
      if (!signal.aborted) editor.showFault(`The study stopped. ${messageOf(error)}`);
      run.stop.abort();
    }
    if (this.runs.get(id) === run) this.runs.delete(id);
    this.publish();
  }

  /** What has been solved stays. */
  cancel(routeId: string): void {
    this.stop(routeId, hashesOf(this.solvesOf(routeId)));
    this.publish();
  }

  /** Takes the study's options off the map. Its results stay stored, so exploring again is quick. */
  discard({ id }: DesignRoute): void {
    this.cancel(id);
    changeRecord(this.editor.doc, 'routes', id, { study: undefined });
  }

  /** Every result of every route's study, for a file. */
  outcomes(): Outcome<RouteResult>[] {
    return [...this.known.values()];
  }

  /** Whether the server took it. */
  private async handOver(routeId: string, { hashes, stop: { signal } }: Run): Promise<boolean> {
    const { api, host } = this.editor;
    try {
      if (hashes.every((hash) => this.known.has(hash)) || (await api.studyStatus(hashes)).workers === 0)
        return false;
      // The server plans the study from its own copy of the scenario.
      await this.saved(signal);
      const { queued } = await api.startStudy({ routeId, hashes });
      for (const hash of queued) this.queued.add(hash);
      if (signal.aborted && this.isOpen) this.stop(routeId, hashes);
      return true;
    } catch (error) {
      if (statusOf(error) === QUOTA_SPENT)
        host.notices.show('note', `${messageOf(error)} The study runs in this browser.`);
      return false;
    }
  }

  private saved(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (!signal.aborted && this.state.saveState === 'saving') return;
        unsubscribe();
        if (signal.aborted) reject(signal.reason);
        else resolve();
      };
      const unsubscribe = this.editor.store.subscribe(check);
      signal.addEventListener('abort', check);
      check();
    });
  }

  /** Lazily, since a teammate may store a result while the solves before it run. */
  private *unsolved(solves: readonly StudySolve[]): Iterable<StudySolve> {
    const begun = new Set<string>();
    for (const solve of solves) {
      if (this.known.has(solve.inputHash) || begun.has(solve.inputHash)) continue;
      begun.add(solve.inputHash);
      yield solve;
    }
  }

  private stop(routeId: string, hashes: readonly string[]): void {
    this.runs.get(routeId)?.stop.abort();
    this.runs.delete(routeId);
    const waiting = hashes.filter((hash) => this.queued.delete(hash));
    if (waiting.length > 0)
      this.editor.api.cancelStudy(waiting).catch((error: unknown) => this.editor.showFault(error));
  }

  private follow(): void {
    const wanted = this.explored.flatMap(({ id }) => hashesOf(this.solvesOf(id)));
    // Nobody wants the rest of a study once its inputs have changed.
    for (const [id, { hashes }] of this.runs)
      if (hashes.some((hash) => !wanted.includes(hash))) this.stop(id, hashes);
    for (const hash of this.known.keys()) if (!wanted.includes(hash)) this.known.delete(hash);
    if (!isEachSame(wanted, this.wanted)) void this.refresh(undefined);
    this.wanted = wanted;
    this.publish();
  }

  private readonly refresh = newestOnly(async () => {
    const { api, results, versionId } = this.editor;
    const queued = new Set<string>();
    for (const { id } of this.isOpen ? this.explored : []) {
      const lacking = hashesOf(this.solvesOf(id)).filter((hash) => !this.known.has(hash));
      // Offline, the browser may have kept some. A version has just those that it was saved with.
      const status =
        lacking.length > 0 && !versionId ? await api.studyStatus(lacking).catch(() => undefined) : undefined;
      for (const hash of status?.queued ?? []) queued.add(hash);
      const fetched = (status?.solved ?? lacking).map(async (hash) => {
        const stored = await results.find(hash).catch(() => null);
        if (stored) this.learn(hash, stored);
      });
      await Promise.all(fetched);
    }
    this.queued = queued;
    this.publish();
  });

  private learn(inputHash: string, stored: StoredResult): void {
    const result = fromStoredResult(stored);
    if (result.method === 'design' && !this.known.has(inputHash))
      this.known.set(inputHash, { inputHash, solverVersion: stored.solverVersion, result });
    this.publish();
  }

  private publish(): void {
    const before = this.state.studies;
    const studies = this.explored.map((route): [string, Study] => {
      const hashes = hashesOf(this.solvesOf(route.id));
      const [last, results] = [before[route.id], hashes.map((hash) => this.known.get(hash)?.result)];
      const isQueued = hashes.some((hash) => this.queued.has(hash) && !this.known.has(hash));
      const runsIn = isQueued
        ? 'server'
        : this.runs.get(route.id)?.isHandedOver === false
          ? 'browser'
          : undefined;
      if (last && isEachSame(last.results, results))
        return [route.id, last.runsIn === runsIn ? last : { ...last, runsIn }];
      return [route.id, { results, options: optionsFound(route, results), runsIn }];
    });
    if (this.isOpen && !isEachSame(studies.flat(), Object.entries(before).flat()))
      this.set({ studies: Object.fromEntries(studies) });
  }

  private get explored(): DesignRoute[] {
    return this.state.scenario.routes.filter(
      (route): route is DesignRoute => !!route.design && !!route.study,
    );
  }

  private solvesOf(routeId: string): StudySolve[] {
    const route = this.explored.find(({ id }) => id === routeId);
    return route ? studySolves(landHash(this.state.scenario), route) : [];
  }
}

function hashesOf(solves: readonly StudySolve[]): string[] {
  return solves.map(({ inputHash }) => inputHash);
}

/** How many of its solves have a result. */
export function solvedIn({ results }: Study): number {
  return results.filter(Boolean).length;
}
