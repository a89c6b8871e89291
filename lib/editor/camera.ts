import type { Viewpoint } from '../collab/camera-pose';
import type { Point3 } from '../geometry/point';
import { inspectedNetwork } from './inspected';
import { activeNetworkResult } from './networks';
import { otherRoads, shownPoints } from './shown-line';
import { EditorPart } from './state';

export interface CameraState {
  /** The camera goes to these points, each time that they are set. */
  sight: readonly Point3[] | undefined;
  /** The camera takes this pose, each time that it is set. */
  pose: Viewpoint | undefined;
  /** False where the camera's mode shows neither tools nor pins, as in a drive. */
  allowsEditing: boolean;
}

/** What the editor asks of the viewport's camera, and hears of it. */
export class Camera extends EditorPart {
  private readonly set = this.editor.claim<CameraState>({
    sight: undefined,
    pose: undefined,
    allowsEditing: true,
  });
  /** Where it is, once a frame is drawn. It changes too often to be state. */
  current?: Viewpoint;

  show(sight: readonly Point3[]): void {
    this.set({ sight });
  }

  /** Goes to the inspected network, or to the route on show and its alternatives. */
  showWhole(): void {
    const { state } = this;
    const lines = inspectedNetwork(state)
      ? (activeNetworkResult(state)?.branches ?? []).map(({ points }) => points)
      : [shownPoints(state) ?? [], ...otherRoads(state).map(({ road }) => road.stations)];
    this.show(lines.flat());
  }

  moveTo(pose: Viewpoint): void {
    this.set({ pose: { ...pose } });
  }

  moved(camera: Viewpoint): void {
    this.current = camera;
    this.editor.session.presence.update({ camera });
  }

  modeChanged(allowsEditing: boolean): void {
    this.set({ allowsEditing });
  }
}
