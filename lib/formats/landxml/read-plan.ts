import type { Element } from '@xmldom/xmldom';
import { biarc } from '../../geometry/plan-element';
import { headingOf } from '../../geometry/angle';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { distance, type Point } from '../../geometry/point';
import { gapToSegment } from '../../geometry/segment';
import { tangentsThrough } from '../../geometry/plan-element';
import { turnAt } from '../../road';
import { attributeOf, childOf, childrenOf, faultIn, numberAt, numbersIn, tagOf, type Context } from './nodes';

// Shapes come from coordinates alone. Programs disagree on where `dir` begins, and on which way it turns.

type Reader = (element: Element, context: Context) => PlanElement[];

/** Metres. */
const SHORTEST = 0.001;
const ROUNDING = 0.02;
const WIDEST_GAP = 0.5;
const MOST_ELEMENTS = 5000;
const FULL_TURN = 2 * Math.PI;

const READERS = new Map<string, Reader>([
  ['line', (element, context) => tangentsThrough(endsOf(element, context))],
  ['irregularline', readIrregularLine],
  ['curve', readCurve],
  ['spiral', readSpiral],
]);

/** The elements of a CoordGeom, in metres and from station 0. */
export function readPlan(geometry: Element, context: Context): PlanElement[] {
  const plan: PlanElement[] = [];
  for (const element of childrenOf(geometry).filter((child) => tagOf(child) !== 'feature')) {
    const read = READERS.get(tagOf(element));
    if (!read) throw faultIn(element, 'is not a line, a curve or a spiral');
    for (const piece of read(element, context).filter(({ length }) => length >= SHORTEST)) {
      const last = plan.at(-1);
      const gap = last ? distance(poseAlong(last, last.length), piece) : 0;
      if (gap > WIDEST_GAP)
        throw faultIn(element, `begins ${gap.toFixed(2)} m from where the line had ended`);
      if (gap > ROUNDING) context.notes.add(`Gaps of under ${WIDEST_GAP} m between its elements are closed.`);
      plan.push({ ...piece, s: last ? last.s + last.length : 0 });
      if (plan.length > MOST_ELEMENTS)
        throw faultIn(geometry, `is over the limit of ${MOST_ELEMENTS} elements`);
    }
  }
  if (plan.length === 0) throw faultIn(geometry, 'is empty');
  return plan;
}

function readIrregularLine(element: Element, context: Context): PlanElement[] {
  const list = childOf(element, 'PntList2D') ?? childOf(element, 'PntList3D');
  if (!list) throw faultIn(element, 'has no list of points');
  const size = tagOf(list) === 'pntlist2d' ? 2 : 3;
  const numbers = numbersIn(list, size).map((value) => value * context.unit);
  if (numbers.length % size !== 0) throw faultIn(list, `needs ${size} numbers for each point`);
  const between = Array.from({ length: numbers.length / size }, (_, index) => ({
    x: numbers[size * index + 1],
    y: numbers[size * index],
  }));
  const [start, end] = endsOf(element, context);
  return tangentsThrough([start, ...between, end]);
}

function readCurve(element: Element, context: Context): PlanElement[] {
  const [start, end] = endsOf(element, context);
  const chord = distance(start, end);
  if (chord < SHORTEST) return [];
  if (isInfinite(element, 'radius')) return tangentsThrough([start, end]);
  const side = sideOf(element);
  const centre = pointOf(element, 'Center', context);
  const length = Math.abs(numberAt(element, 'length') ?? 0) * context.unit;
  const measured = centre ? distance(centre, start) : 0;
  const written = Math.abs(numberAt(element, 'radius') ?? 0) * context.unit;
  // The written radius is free of the coordinates' rounding, which could put it just under a limit.
  const radius = !centre || Math.abs(written - measured) < ROUNDING ? written : measured;
  if (radius < SHORTEST || chord > 2 * radius + ROUNDING)
    throw faultIn(element, 'has no radius that joins its ends');

  const lesser = 2 * Math.asin(Math.min(1, chord / (2 * radius)));
  const byLength = length > Math.PI * radius ? FULL_TURN - lesser : lesser;
  const swept = centre && side * (headingOf(centre, end) - headingOf(centre, start));
  const turn = swept === undefined ? byLength : (swept + FULL_TURN) % FULL_TURN;
  if (centre && !agree(distance(centre, end), radius)) throw faultIn(element, 'does not end on its circle');
  if (length > 0 && !agree(radius * turn, length)) throw misfit(element);
  const heading = headingOf(start, end) - (side * turn) / 2;
  const curvatures = { startCurvature: side / radius, endCurvature: side / radius };
  return [{ type: 'arc', s: 0, ...start, heading, length: radius * turn, ...curvatures }];
}

function readSpiral(element: Element, context: Context): PlanElement[] {
  const [start, end] = endsOf(element, context);
  if (distance(start, end) < SHORTEST) return [];
  const side = sideOf(element);
  const corner = pointOf(element, 'PI', context);
  const isBent = corner && gapToSegment(start, end, corner) > ROUNDING;
  if (isBent && side * turnAt([start, corner, end], 1) < 0) throw misfit(element);

  const kind = attributeOf(element, 'spiType').toLowerCase() || 'clothoid';
  if (kind !== 'clothoid') {
    if (!corner) throw faultIn(element, 'is no clothoid, and has no PI');
    context.notes.add(
      `Each spiral of the type "${kind.slice(0, 30)}" becomes two arcs between its tangents. The deviation leaves that out.`,
    );
    return biarc(
      { ...start, heading: headingOf(start, corner) },
      { ...end, heading: headingOf(corner, end) },
      0,
    );
  }

  const [startCurvature, endCurvature] = ['radiusStart', 'radiusEnd'].map((name) => {
    // Some programs write 0 for a straight end, or nothing.
    const radius = isInfinite(element, name) ? 0 : Math.abs(numberAt(element, name) ?? 0);
    return radius === 0 ? 0 : side / (radius * context.unit);
  });
  const length = (numberAt(element, 'length') ?? 0) * context.unit;
  if (length <= 0) throw faultIn(element, 'has no length');
  if ((Math.abs(startCurvature + endCurvature) * length) / 2 > FULL_TURN) throw misfit(element);
  const origin = { x: 0, y: 0, heading: 0 };
  const clothoid = { type: 'clothoid' as const, s: 0, ...origin, length, startCurvature, endCurvature };
  const reached = poseAlong(clothoid, length);
  if (!agree(distance(origin, reached), distance(start, end))) throw misfit(element);
  return [{ ...clothoid, ...start, heading: headingOf(start, end) - headingOf(origin, reached) }];
}

function endsOf(element: Element, context: Context): Point[] {
  return ['Start', 'End'].map((tag) => {
    const point = pointOf(element, tag, context);
    if (!point) throw faultIn(element, `has no ${tag}`);
    return point;
  });
}

function pointOf(parent: Element, tag: string, { unit, points }: Context): Point | undefined {
  const element = childOf(parent, tag);
  if (!element) return undefined;
  const name = element.textContent?.trim() ? '' : attributeOf(element, 'pntRef');
  const source = name ? points.get(name) : element;
  if (!source) throw faultIn(element, 'refers to a point that the file lacks');
  const [northing, easting] = numbersIn(source, 2);
  return { x: easting * unit, y: northing * unit };
}

/** 1 to the left. */
function sideOf(element: Element): number {
  const rotation = attributeOf(element, 'rot').toLowerCase();
  if (rotation !== 'cw' && rotation !== 'ccw') throw faultIn(element, 'needs rot="cw" or rot="ccw"');
  return rotation === 'ccw' ? 1 : -1;
}

function isInfinite(element: Element, name: string): boolean {
  const text = attributeOf(element, name);
  return /^[+-]?(inf|1\.#inf|∞)/i.test(text) || Math.abs(Number(text)) >= 1e9;
}

/** Loose enough for a railway's curves, whose length is measured along chords. */
function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING + 0.01 * b;
}

function misfit(element: Element): Error {
  return faultIn(
    element,
    'does not fit its own length, radius and rotation. Check that each point has its northing first',
  );
}
