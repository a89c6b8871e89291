import { streamIndexOf } from '../land';
import type { StreamCrossing } from '../road';
import { addRecord } from '../scenario/edits/record-edits';
import { freshName } from '../scenario/records/name';
import { USUAL_HEADROOM } from '../scenario/records/zone';
import { hydrologyFor } from '../solve/solve';
import { catchmentOf } from '../terrain/water/catchment';
import type { Hydrology } from '../terrain/water/hydrology';
import type { Lake } from '../terrain/water/lakes';
import type { Ring } from '../terrain/water/sample-outline';
import type { Editor } from './editor';
import { EditorPart } from './state';

/** In samples: how far from a crossing its stream is looked for, as a mapped one lies beside the terrain's. */
const STREAM_REACH = 8;

export interface WaterState {
  /** The terrain's streams and lakes, once they are found. */
  hydrology: Hydrology | undefined;
  /** The crossing whose catchment is drawn. */
  shownCrossing: StreamCrossing | undefined;
}

/** The water that the terrain shows. */
export class Water extends EditorPart {
  private readonly set = this.editor.claim<WaterState>({ hydrology: undefined, shownCrossing: undefined });
  private readonly catchments = new Map<number, Ring>();

  constructor(editor: Editor) {
    super(editor);
    let isOpen = true;
    editor.onClose(() => (isOpen = false));
    // A design that needs the streams asks again, and then shows why it failed.
    void hydrologyFor(editor.host.jobs, editor.landscape.field).then(
      (hydrology) => isOpen && this.set({ hydrology }),
      () => undefined,
    );
  }

  showCatchment(shownCrossing: StreamCrossing | undefined): void {
    this.set({ shownCrossing });
  }

  /** So that roads go round it, or bridge it. */
  markLake({ outline }: Lake): void {
    const { zones } = this.state.scenario;
    const geometry = { type: 'Polygon' as const, coordinates: [outline] };
    addRecord(this.editor.doc, 'zones', {
      name: freshName('Lake', zones),
      rule: 'water',
      headroom: USUAL_HEADROOM,
      geometry,
    });
  }

  /** The outline of all that drains to a crossing. Undefined where the terrain shows no such stream. */
  catchmentAt(crossing: StreamCrossing): Ring | undefined {
    const { hydrology } = this.state;
    const { field } = this.editor.landscape;
    const node =
      hydrology &&
      streamIndexOf(hydrology.streams)
        .near(crossing, Math.max(200, STREAM_REACH * field.spacing))
        .find((near) => hydrology.streams.catchment[near] === crossing.catchment);
    if (!hydrology || node === undefined) return undefined;
    const outline =
      this.catchments.get(node) ?? catchmentOf(field, hydrology.directions, hydrology.samples[node]);
    this.catchments.set(node, outline);
    return outline;
  }
}
