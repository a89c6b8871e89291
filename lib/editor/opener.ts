import type * as Y from 'yjs';
import { decodePose, type Viewpoint } from '../collab/camera-pose';
import { linkPath, readLink, type LinkTarget } from '../collab/link';
import { isAtLeast, type Role } from '../collab/protocol';
import { messageOf } from '../input-error';
import { readScenario, readTerrainId } from '../scenario/document/read-scenario';
import type { Scenario } from '../scenario/scenario';
import { Editor } from './editor';
import type { Host } from './host';
import { hasTab } from './panels';
import { Session } from './session';
import { openVersion } from './versions';

/** Small enough not to delay the first frame. The full relief follows. */
const FIRST_RELIEF_SIDE = 128;

/** A fault comes with the session where the person is let in, and so can reach the versions. */
export type Opening = { stage: string } | { fault: string; session?: Session } | { editor: Editor };

/** Follows the page's link into a scenario, and opens it anew when the link, the terrain or the role changes. */
export class EditorOpener {
  private session?: Session;
  /** The latest. Once it is closed, it still says where the person was. */
  private editor?: Editor;
  /** The live scenario's terrain, as the latest attempt found it. */
  private triedTerrainId?: string;
  private attempt = new AbortController();
  private link: LinkTarget & { key: string };
  /** Until an editor has shown it. */
  private linkedPose?: Viewpoint;

  constructor(
    private readonly host: Host,
    private readonly id: string,
    private readonly show: (opening: Opening) => void,
  ) {
    this.link = readLink(host.address.fragment());
    this.linkedPose = decodePose(this.link.camera);
  }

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
      if (this.session?.connection.state === 'refused') this.dropSession();
      this.show({ fault: messageOf(error), session: this.session });
      this.attempt.abort();
      this.openIfMended();
    });
  }

  /** Call it when the address's fragment changes, which by itself loads nothing. */
  followLink(): void {
    const [before, link] = [this.link, readLink(this.host.address.fragment())];
    this.link = link;
    this.linkedPose = link.camera === before.camera ? undefined : decodePose(link.camera);
    const isNewKey = link.key !== '' && link.key !== before.key;
    if (isNewKey) this.dropSession();
    if (this.attempt.signal.aborted || isNewKey || link.version !== before.version) this.open();
    else if (this.linkedPose) {
      this.editor?.team.follow(undefined);
      this.editor?.camera.moveTo(this.linkedPose);
    }
  }

  /** Call it when the person comes back to the page. What shut them out may have been mended in another tab. */
  askAgain(): void {
    if (this.session?.connection.state === 'refused') this.session.refresh();
    else if (!this.session && this.attempt.signal.aborted) this.open();
  }

  close(): void {
    this.dropSession();
  }

  private async openEditor(signal: AbortSignal): Promise<void> {
    const unlessStopped = async <Value>(step: Promise<Value>): Promise<Value> => {
      const value = await step;
      signal.throwIfAborted();
      return value;
    };
    const { host } = this;
    const session = this.session ?? (await this.join(signal));
    const versionId = this.link.version;
    session.presence.update({ isAway: versionId !== undefined });
    this.show({ stage: 'Connecting…' });
    await unlessStopped(session.arrived);
    const version = versionId ? await unlessStopped(openVersion(session.api, versionId)) : undefined;
    const doc = version?.doc ?? session.connection.doc;
    const scenario = contentOf(doc);

    this.show({ stage: 'Loading the terrain…' });
    if (!version) this.triedTerrainId = scenario.terrainId;
    const landscape = await unlessStopped(host.loadLandscape(this.id, scenario.terrainId, signal));
    const land = { field: landscape.field, waterLevel: scenario.waterLevel };
    const relief = await unlessStopped(host.jobs.preview.relief({ land, longestSide: FIRST_RELIEF_SIDE }));

    const openIfMoved = (): void => {
      const terrainId = readTerrainId(doc);
      if (terrainId && terrainId !== scenario.terrainId) this.open();
    };
    openIfMoved();
    signal.throwIfAborted();
    doc.on('update', openIfMoved);
    signal.addEventListener('abort', () => doc.off('update', openIfMoved));

    const discardEdits = async (): Promise<void> => {
      await session.discardEdits();
      this.dropSession();
      this.open();
    };
    const editor = new Editor(host, { session, version, scenario, landscape, relief, discardEdits });
    signal.addEventListener('abort', () => editor.close());
    this.carryOver(editor);
    this.show({ editor });
  }

  private async join(signal: AbortSignal): Promise<Session> {
    const session = await Session.join(this.host, this.id, this.link.key);
    if (signal.aborted) session.close();
    signal.throwIfAborted();
    this.session = session;
    this.showKey(session);
    session.connection.doc.on('update', () => this.openIfMended());
    session.connection.onCorrection((reason) => this.host.notices.show('fault', reason));
    session.store.subscribe(({ membership, saveState }, before) => {
      if (membership.key !== before.membership.key) this.showKey(session);
      if (membership.role === before.membership.role) return;
      this.host.notices.show('note', roleNews(membership.role, session));
      if (isAtLeast(membership.role, 'editor') === session.mayEdit && saveState !== 'refused') return;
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
    this.host.address.replace(linkPath(session.store.getState().membership, this.link));
    this.link = readLink(this.host.address.fragment());
  }

  private carryOver(editor: Editor): void {
    const last = this.editor;
    const isSameLand = last?.state.scenario.terrainId === editor.state.scenario.terrainId;
    if (last) {
      editor.panels.show(last.state.linesTab);
      editor.panels.show(hasTab(editor.state, last.state.tab) ? last.state.tab : 'route');
      editor.routes.choose(last.state.chosenRouteId);
      editor.networks.choose(last.state.chosenNetworkId);
    }
    const pose = this.linkedPose ?? (isSameLand ? last.camera.current : undefined);
    if (pose) editor.camera.moveTo(pose);
    this.linkedPose = undefined;
    this.editor = editor;
  }

  private dropSession(): void {
    this.attempt.abort();
    this.session?.close();
    this.session = undefined;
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
