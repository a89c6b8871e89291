import type * as Y from 'yjs';
import { decodePose } from '@/lib/collab/camera-pose';
import { linkPath, readLink } from '@/lib/collab/link';
import { isAtLeast, type Admission, type Role } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { readScenario, readTerrainId } from '@/lib/scenario/document/read-scenario';
import type { Scenario } from '@/lib/scenario/scenario';
import { showNotice } from '../_ui/Notice';
import { Editor } from '@/lib/editor/editor';
import { fitFrame } from './fit-frame';
import { Ground } from './ground';
import { Session } from '@/lib/editor/session';
import { openVersion } from './versions/open-version';

/** Small enough not to delay the first frame. The full relief follows. */
const FIRST_RELIEF_SIDE = 128;

/** A fault comes with the admission where the person is let in, and so can reach the versions. */
export type Opening = { stage: string } | { fault: string; admission?: Admission } | { editor: Editor };

/** Follows the page's link into a scenario, and opens it anew when the link, the terrain or the role changes. */
export class EditorOpener {
  private session?: Session;
  private ground?: Ground;
  /** The latest. Once it is closed, it still says where the person was. */
  private editor?: Editor;
  /** The live scenario's terrain, as the latest attempt found it. */
  private triedTerrainId?: string;
  private attempt = new AbortController();
  private link = readLink(location.hash);
  /** Until an editor has shown it. */
  private linkedPose = decodePose(this.link.camera);

  constructor(
    private readonly id: string,
    private readonly show: (opening: Opening) => void,
  ) {}

  get hasUnsavedEdits(): boolean {
    return this.session?.connection.hasUnsavedEdits ?? false;
  }

  open(): void {
    this.attempt.abort();
    this.attempt = new AbortController();
    this.triedTerrainId = undefined;
    const { signal } = this.attempt;
    this.show({ stage: 'Opening the scenario…' });
    this.openEditor(signal).catch((error: unknown) => {
      if (signal.aborted) return;
      this.dropGround();
      if (this.session?.connection.state === 'refused') this.dropSession();
      this.show({ fault: messageOf(error), admission: this.session?.store.getState().admission });
      this.attempt.abort();
      this.openIfMended();
    });
  }

  /** Call it when the address's fragment changes, which by itself loads nothing. */
  followLink(): void {
    const [before, link] = [this.link, readLink(location.hash)];
    this.link = link;
    this.linkedPose = link.camera === before.camera ? undefined : decodePose(link.camera);
    const isNewKey = link.key !== '' && link.key !== before.key;
    if (isNewKey) this.dropSession();
    if (this.attempt.signal.aborted || isNewKey || link.version !== before.version) this.open();
    else if (this.linkedPose) this.editor?.set({ pose: this.linkedPose, following: undefined });
  }

  /** Gives up the edits that the server lacks, and opens what it has. */
  async discardEdits(): Promise<void> {
    await this.session?.discardEdits();
    this.dropSession();
    this.open();
  }

  close(): void {
    this.dropSession();
    this.dropGround();
  }

  private async openEditor(signal: AbortSignal): Promise<void> {
    const unlessStopped = async <Value>(step: Promise<Value>): Promise<Value> => {
      const value = await step;
      signal.throwIfAborted();
      return value;
    };
    // Its worker starts up meanwhile.
    this.ground ??= new Ground();
    const session = this.session ?? (await this.join(signal));
    const versionId = this.link.version;
    session.presence.update({ isAway: versionId !== undefined });
    this.show({ stage: 'Connecting…' });
    await unlessStopped(session.arrived);
    const version = versionId ? await unlessStopped(openVersion(this.id, versionId)) : undefined;
    const doc = version?.doc ?? session.connection.doc;
    const scenario = contentOf(doc);

    this.show({ stage: 'Loading the terrain…' });
    if (!version) this.triedTerrainId = scenario.terrainId;
    if (!this.ground.suits(scenario.terrainId)) this.dropGround();
    const ground = (this.ground ??= new Ground());
    const landscape = await unlessStopped(ground.load(this.id, scenario.terrainId));
    const relief = await unlessStopped(ground.paint(scenario.waterLevel, FIRST_RELIEF_SIDE));

    const openIfMoved = (): void => {
      const terrainId = readTerrainId(doc);
      if (terrainId && terrainId !== scenario.terrainId) this.open();
    };
    openIfMoved();
    signal.throwIfAborted();
    doc.on('update', openIfMoved);
    signal.addEventListener('abort', () => doc.off('update', openIfMoved));

    const editor = new Editor({ session, version, scenario, ground, landscape, relief });
    signal.addEventListener('abort', () => editor.close());
    fitFrame(landscape, signal);
    this.carryOver(editor);
    this.show({ editor });
    editor.set({ relief: await unlessStopped(ground.paint(editor.state.scenario.waterLevel)) });
  }

  private async join(signal: AbortSignal): Promise<Session> {
    const session = await Session.join(this.id, this.link.key);
    if (signal.aborted) session.close();
    signal.throwIfAborted();
    this.session = session;
    this.showKey(session);
    session.connection.doc.on('update', () => this.openIfMended());
    session.connection.onCorrection((reason) => showNotice('fault', reason));
    session.store.subscribe(({ admission, saveState }, before) => {
      if (admission.key !== before.admission.key) this.showKey(session);
      if (admission.role === before.admission.role) return;
      showNotice('note', roleNews(admission.role, session));
      if (isAtLeast(admission.role, 'editor') === session.mayEdit && saveState !== 'refused') return;
      this.dropSession();
      this.open();
    });
    return session;
  }

  /** A scenario that failed to open gets another try once it names another terrain. */
  private openIfMended(): void {
    const doc = this.session?.connection.doc;
    if (!doc || !this.attempt.signal.aborted || this.triedTerrainId === undefined) return;
    if (readTerrainId(doc) !== this.triedTerrainId) this.open();
  }

  /** With the key in the address, a bookmark still opens after the browser's cookies are cleared. */
  private showKey(session: Session): void {
    history.replaceState(history.state, '', linkPath(session.store.getState().admission, this.link));
    this.link = readLink(location.hash);
  }

  private carryOver(editor: Editor): void {
    const last = this.editor;
    const isSameLand = last?.state.scenario.terrainId === editor.state.scenario.terrainId;
    if (last) {
      const { tab, chosenRouteId, chosenNetworkId } = last.state;
      editor.set({ tab, chosenRouteId, chosenNetworkId });
    }
    if (editor.versionId && editor.state.tab === 'comments') editor.set({ tab: 'route' });
    editor.set({ pose: this.linkedPose ?? (isSameLand ? last.camera : undefined) });
    this.linkedPose = undefined;
    this.editor = editor;
  }

  private dropSession(): void {
    this.attempt.abort();
    this.session?.close();
    this.session = undefined;
  }

  private dropGround(): void {
    this.ground?.close();
    this.ground = undefined;
  }
}

function contentOf(doc: Y.Doc): Scenario {
  const scenario = readScenario(doc);
  if (!scenario) throw new Error('The server has no content for this scenario.');
  return scenario;
}

function roleNews(role: Role, session: Session): string {
  if (isAtLeast(role, 'editor')) return 'You can now edit this scenario.';
  const news = `You can now ${role === 'viewer' ? 'only view' : 'view and comment on'} this scenario.`;
  return session.keepsEdits
    ? `${news} Any edits that were not saved stay in this browser, and are sent once you can edit again.`
    : news;
}
