import { toDecimetre } from '../geometry/point';
import { simplified } from '../geometry/simplify';
import { InputError } from '../input-error';
import type { Corridor, Position } from '../land';
import { pointsCovering, type LegRules, type Reach, type Road } from '../road';
import { changeLeg, changeStretch, keepStretch, stationsOf } from '../scenario/edits/leg-edits';
import type { DesignRoute } from '../scenario/scenario';
import { zoomedReach } from './charts';
import { activeDesign, freshRoad } from './shown-line';
import { EditorPart, type EditorState } from './state';

/** Metres. */
export const USUAL_CORRIDOR_WIDTH = 200;
/** Metres by which the line of a corridor may leave the road that it was taken from. */
const ROUGHLY = 1;

export interface LegsState {
  /** The part of the chosen route's road that is in hand. Absent ends follow the zoom of the charts. */
  stretch: Partial<Reach> | undefined;
}

/** Says what a leg, or any stretch of the road on show, must be. An action throws an InputError where it cannot. */
export class Legs extends EditorPart {
  private readonly set = this.editor.claim<LegsState>({ stretch: undefined });

  pick(stretch: LegsState['stretch']): void {
    this.set({ stretch });
  }

  /** Gives the stretch in hand these rules. */
  ask(rules: LegRules): void {
    const { route, road, reach } = this.inHand();
    changeStretch(this.editor.doc, route, road, reach, rules);
  }

  /** Holds the stretch in hand to a strip along the road as it lies. */
  holdNear(): void {
    const { road, reach } = this.inHand();
    this.ask({ corridor: corridorAlong(road, reach) });
  }

  /** Likewise for a whole leg. */
  holdLegNear(index: number): void {
    const { route, road } = this.onShow();
    changeLeg(this.editor.doc, route, index, {
      corridor: corridorAlong(road, reachOfLeg(route, road, index)),
    });
  }

  keep(): void {
    const { route, road, reach } = this.inHand();
    this.set({ stretch: keepStretch(this.editor.doc, route, road, reach) });
  }

  keepLeg(index: number): void {
    const { route, road } = this.onShow();
    keepStretch(this.editor.doc, route, road, reachOfLeg(route, road, index));
  }

  refine(): void {
    this.editor.line.refine(this.inHand().reach);
  }

  private onShow(): { route: DesignRoute; road: Road } {
    const [route, road] = [activeDesign(this.state), freshRoad(this.state)];
    if (!route || !road) throw new InputError('This needs a road. Wait for the search to find one.');
    return { route, road };
  }

  private inHand(): { route: DesignRoute; road: Road; reach: Reach } {
    const { route, road } = this.onShow();
    const reach = stretchOn(this.state, road);
    if (reach.to <= reach.from) throw new InputError('A stretch must end after it begins.');
    return { route, road, reach };
  }
}

export function stretchOn({ stretch, zoom }: Pick<EditorState, 'stretch' | 'zoom'>, { length }: Road): Reach {
  const zoomed = zoomedReach(zoom, length);
  return {
    from: Math.min(length, stretch?.from ?? zoomed.from),
    to: Math.min(length, stretch?.to ?? zoomed.to),
  };
}

function reachOfLeg(route: DesignRoute, road: Road, index: number): Reach {
  const [from, to] = stationsOf(route, road).slice(index);
  return { from, to };
}

function corridorAlong({ stations }: Road, reach: Reach): Corridor {
  const line = pointsCovering(stations, reach)
    .map(toDecimetre)
    .map(({ x, y }): Position => [x, y]);
  return {
    geometry: { type: 'LineString', coordinates: simplified(line, ROUGHLY) },
    width: USUAL_CORRIDOR_WIDTH,
  };
}
