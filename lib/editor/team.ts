import { MOST_LINE_POINTS, type Activity, type Peer } from '../collab/peer';
import { toDecimetre, type Point } from '../geometry/point';
import type { Editor } from './editor';
import { placeOfSelectedPoint } from './shown-line';
import { EditorPart, type EditorState } from './state';
import { selectedZone } from './zones';

export interface TeamState {
  peers: readonly Peer[];
  /** The client whose camera this one follows. */
  following: number | undefined;
}

/** Tells the others what is selected and dragged here, and shows what they do. */
export class Team extends EditorPart {
  private readonly set = this.editor.claim<TeamState>({ peers: [], following: undefined });

  constructor(editor: Editor) {
    super(editor);
    if (editor.versionId) return;
    const { presence } = editor.session;
    this.set({ peers: presence.peers });
    editor.onClose(
      presence.onChange(() => {
        this.set({ peers: presence.peers });
        if (!leaderOf(this.state)) this.follow(undefined);
        editor.runner.reconsider();
      }),
      editor.store.subscribe(() => {
        const { following } = this.state;
        presence.update({
          selection: selectionIn(this.state),
          drag: thinned(editor.tools.activity),
          following,
        });
      }),
      () =>
        presence.update({ cursor: undefined, selection: undefined, drag: undefined, following: undefined }),
    );
    editor.watch(
      (state) => leaderOf(state)?.camera,
      (pose) => pose && editor.camera.moveTo(pose),
    );
  }

  follow(following: number | undefined): void {
    if (following !== this.state.following) this.set({ following });
  }

  /** Shows the others the ground under the pointer. */
  pointAt(point: Point | null): void {
    this.editor.session.presence.update({ cursor: point ? toDecimetre(point) : undefined });
  }
}

export function leaderOf({ peers, following }: EditorState): Peer | undefined {
  return peers.find(({ clientId }) => clientId === following);
}

/** Someone with several tabs is here once, as the latest of them. */
export function oneClientEach({ peers, me }: EditorState): number[] {
  const others = peers.filter(({ person }) => person.id !== me.id);
  return [...new Map(others.map(({ person, clientId }) => [person.id, clientId])).values()];
}

function selectionIn(state: EditorState): Activity['selection'] {
  const { selection } = state;
  if (selection?.kind === 'zone' && !selectedZone(state)) return undefined;
  if (selection?.kind !== 'point') return selection && { id: selection.id };
  const point = placeOfSelectedPoint(state);
  return point && { id: selection.id, point: toDecimetre(point) };
}

function thinned(drag: Activity['drag']): Activity['drag'] {
  if (!drag) return undefined;
  const stride = Math.ceil(drag.line.length / (MOST_LINE_POINTS - 1));
  const line = drag.line.filter((_, index) => index % stride === 0 || index === drag.line.length - 1);
  return { ...drag, point: toDecimetre(drag.point), line: line.map(toDecimetre) };
}
