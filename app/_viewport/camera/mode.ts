import { create } from 'zustand';

export type CameraMode = 'orbit' | 'plan' | 'fly' | 'drive';

export interface CameraState {
  mode: CameraMode;
  /** A flight or a drive is moving, so one frame follows another. */
  isUnderWay: boolean;
  /** Of a drive, as a multiple of the design speed. */
  pace: number;
}

/** To read. Only the rig changes it. */
export const useCameraMode = create<CameraState>(() => ({ mode: 'orbit', isUnderWay: false, pace: 1 }));
