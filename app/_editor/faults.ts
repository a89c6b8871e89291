import type { Point } from '@/lib/geometry/point';
import { InputError, isInputError } from '@/lib/input-error';
import { waypointFault } from '@/lib/land';
import { dismissFault, showNotice } from '../_ui/Notice';
import { currentUnits } from '../_ui/use-units';
import type { Editor } from '@/lib/editor/editor';

/** For what is done in the viewport, where no field can show the message. */
export function reportingFaults(action: () => void): void {
  try {
    action();
    dismissFault();
  } catch (error) {
    if (!isInputError(error)) throw error;
    showNotice('fault', currentUnits().sentence(error.message));
  }
}

/** Refuses a place that is off the terrain or in a hole. */
export function checkGround(editor: Editor, point: Point, name: string): void {
  const fault = waypointFault(editor.landscape.field, point, name);
  if (fault) throw new InputError(fault);
}
