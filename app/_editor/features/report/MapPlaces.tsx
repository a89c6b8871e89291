import type { ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import { boxesMeet, type Box } from '@/lib/geometry/segment';
import type { SiteKind } from '@/lib/scenario/records/site';
import { townPlansOf } from '@/lib/scenario/town-plans';
import { isOnMap, MAP, onMap, pixelOf, type PlanView } from './plan-view';
import styles from './report.module.css';
import type { Subject } from './subject';

export const BUILDING_COLOUR = '#3d3a36';
export const STREET_COLOUR = '#8a8378';

/** SVG paths about the origin. */
export const SYMBOLS: Record<SiteKind, string> = {
  town: 'M-4 -4h8v8h-8Z',
  turbine: 'M0 -5.5L5 3.5H-5Z',
  landing: 'M0 -5.5L5.5 0L0 5.5L-5.5 0Z',
  junction: 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0',
  interest: 'M0 -6L1.8 -1.8L6 0L1.8 1.8L0 6L-1.8 1.8L-6 0L-1.8 -1.8Z',
};

/** Pixels. */
const LABEL = { letter: 5.8, height: 11, offset: 8, mostLetters: 28 };

export interface Place extends Point {
  name: string;
  kind: SiteKind;
}

/** The sites on the map, and the chosen network's junctions. Towns come first, since names may run out of room. */
export function placesOn(view: PlanView, { scenario, chosen }: Subject): Place[] {
  const junctions = chosen.network?.junctions.map((each) => ({ ...each, kind: 'junction' as const })) ?? [];
  return [...(scenario.sites ?? []), ...junctions]
    .filter((place) => isOnMap(view, place))
    .sort((a, b) => Number(b.kind === 'town') - Number(a.kind === 'town'));
}

/** One path for all the streets and one for all the buildings, of which there may be many thousands. */
export function builtUpOn(
  view: PlanView,
  { scenario, land }: Subject,
): { streets: string; buildings: string } {
  const streets = townPlansOf(scenario)
    .flatMap((plan) => plan.streets)
    .filter(({ from, to }) => isOnMap(view, from) || isOnMap(view, to));
  const buildings = (land.buildings ?? []).filter(([corner]) => isOnMap(view, corner));
  return {
    streets: streets.map(({ from, to }) => `M${onMap(view, [from, to])}`).join(''),
    buildings: buildings.map((corners) => `M${onMap(view, corners)}Z`).join(''),
  };
}

/** Each has its symbol, and its name on the first side where that covers no other symbol or name. */
export function PlaceMarks({ view, places }: { view: PlanView; places: readonly Place[] }): ReactNode {
  const pixels = places.map((place) => pixelOf(view, place));
  const taken = pixels.map(({ x, y }): Box => ({ west: x - 5, east: x + 5, south: y - 5, north: y + 5 }));
  const marks: ReactNode[] = [];
  for (const [index, { name, kind }] of places.entries()) {
    const { x, y } = pixels[index];
    const text = name.length > LABEL.mostLetters ? `${name.slice(0, LABEL.mostLetters - 1)}…` : name;
    const room = boxesBeside(pixels[index], text.length * LABEL.letter).find(
      (box) => isWithinMap(box) && !taken.some((other) => boxesMeet(box, other)),
    );
    if (room) taken.push(room);
    marks.push(
      <g key={index} className={styles.marks}>
        <path d={SYMBOLS[kind]} transform={`translate(${x} ${y})`} fill="#ffffff" strokeWidth={1.3} />
        {room && (
          <text
            x={(room.west + room.east) / 2}
            y={(room.south + room.north) / 2}
            dy="0.35em"
            fontWeight={600}
          >
            {text}
          </text>
        )}
      </g>,
    );
  }
  return marks;
}

/** To the right, to the left, above and below. */
function boxesBeside({ x, y }: Point, width: number): Box[] {
  const [across, down] = [LABEL.offset + width / 2, LABEL.offset + LABEL.height / 2];
  return [
    [x + across, y],
    [x - across, y],
    [x, y - down],
    [x, y + down],
  ].map(([middleX, middleY]) => ({
    west: middleX - width / 2,
    east: middleX + width / 2,
    south: middleY - LABEL.height / 2,
    north: middleY + LABEL.height / 2,
  }));
}

function isWithinMap({ west, east, south, north }: Box): boolean {
  return west >= 0 && south >= 0 && east <= MAP.width && north <= MAP.height;
}
