import { poseAlong } from '../../geometry/plan-element';
import { distance, type Point } from '../../geometry/point';
import { InputError, isInputError } from '../../input-error';
import { checkDesignInput } from '../../solvers';
import {
  completeStandard,
  hasElementRules,
  layPlan,
  layProfile,
  MAX_ROAD_LENGTH,
  planAt,
  profileAt,
  spiralLengthOf,
  type Plan,
  type PlanPoint,
  type ProfilePoint,
  type WrittenStandard,
} from '../../road';
import { designProblem } from '../../scenario/problems';
import type { DesignSettings } from '../../scenario/records/design-settings';
import { routeSchema, type DesignRouteContent } from '../../scenario/records/route';
import { validate } from '../../scenario/validate';
import { heightAt, type HeightField } from '../../terrain/height-field';
import type { Terrain } from '../../terrain/terrain';
import { matchLines, type Match } from './deviation';
import { placementOf, type Placement } from './placement';
import { pointsByArc, pointsByBend } from './plan-points';
import { layOver, pointsOnGround, pointsWithin } from './profile-points';
import type { FileAlignment, LandXml, UnusableAlignment } from './read';

export interface ImportSettings {
  /** What the line is checked against and priced by. A standard in the file comes first. */
  design: DesignSettings;
  /** One point for each bend, with equal clothoids, however far that strays. */
  isSimplified?: boolean;
}

export interface ImportedAlignment {
  name: string;
  route: DesignRouteContent;
  length: number;
  /** The most that the route strays from the file's line, m. `level` is absent where that has no profile. */
  deviation: { plan: number; level?: number };
  notes: string[];
}

interface PlanFit {
  standard: WrittenStandard;
  points: PlanPoint[];
  laid: Plan;
  matches: Match[];
  deviation: number;
}

/** Metres within which a line counts as the file's own. */
const SAME_LINE = 0.02;
/** Metres by which a profile may miss the plan's ends without a word. */
const SAME_STATION = 0.5;

/** Each alignment as a locked design on the terrain, or the reason why it cannot be one. */
export function routesOf(
  file: LandXml,
  terrain: Terrain,
  settings: ImportSettings,
): (ImportedAlignment | UnusableAlignment)[] {
  return file.alignments.map((alignment) => {
    try {
      return 'fault' in alignment ? alignment : toRoute(alignment, file, terrain, settings);
    } catch (error) {
      if (isInputError(error)) return { name: alignment.name, fault: error.message };
      throw error;
    }
  });
}

function toRoute(
  source: FileAlignment,
  file: LandXml,
  terrain: Terrain,
  settings: ImportSettings,
): ImportedAlignment {
  const last = source.plan[source.plan.length - 1];
  const fileLength = last.s + last.length;
  if (fileLength > MAX_ROAD_LENGTH)
    throw new InputError(`It is longer than the limit of ${MAX_ROAD_LENGTH / 1000} km.`);
  const placement = placementOf(file, [source.plan[0], poseAlong(last, last.length)], terrain);
  const notes = [placement.reading, ...source.notes];
  if (source.standard) notes.push('It keeps the standard that Trasa wrote into the file.');

  const fit = fitPlan(source, placement, settings, notes);
  const corners = fit.points.slice(1, -1).filter(({ radius }) => radius === 0).length;
  if (corners > 0) notes.push(`Corners with no curve, which break the least radius: ${corners}.`);
  const { profile, level } =
    source.profile.length > 0
      ? fitProfile(source.profile, fileLength, fit, notes)
      : followGround(terrain.field, fit.laid, notes);

  const route = {
    name: source.name,
    waypoints: [0, -1].map((end) => {
      const [{ x, y }, { z }] = [fit.points.slice(end)[0], profile.slice(end)[0]];
      return { x, y, level: z };
    }),
    design: {
      ...settings.design,
      standard: fit.standard,
      alternatives: 0,
      alignment: { plan: fit.points, profile },
    },
  };
  checkDesignInput(designProblem({ field: terrain.field, zones: [] }, route));
  validate(routeSchema, route);
  return {
    name: source.name,
    route,
    length: fit.laid.length,
    deviation: { plan: fit.deviation, level },
    notes,
  };
}

/** A design's curve is one arc between two equal clothoids. Others can only be followed with arcs. */
function fitPlan(
  { plan, standard: own }: FileAlignment,
  { place }: Placement,
  { design, isSimplified }: ImportSettings,
  notes: string[],
): PlanFit {
  const checked = own ?? design.standard;
  const fit = (drawn: readonly PlanPoint[]): PlanFit => {
    // Under the basic rules, `spirals` says only how a new curve is drawn.
    const standard = hasElementRules(checked)
      ? checked
      : { ...checked, spirals: drawn.some(({ clothoid }) => clothoid) };
    const points = drawn.map(({ clothoid = 0, ...point }) => {
      const scale = scaleAt(place, point);
      const isEased = point.radius > 0 && (standard.spirals || clothoid > 0);
      return {
        ...point,
        ...place(point),
        radius: point.radius * scale,
        ...(isEased && { clothoid: clothoid * scale }),
      };
    });
    const laid = layPlan(points, spiralLengthOf(completeStandard(standard)));
    const matches = matchLines(plan, place, laid);
    return { standard, points, laid, matches, deviation: greatest(matches.map(({ gap }) => gap)) };
  };
  const byBend = fit(pointsByBend(plan));
  if (byBend.deviation <= SAME_LINE) return byBend;
  const clothoids = plan.filter(({ type }) => type === 'clothoid').length;
  if (isSimplified) {
    const easing = clothoids > 0 ? ', with equal clothoids' : '';
    notes.push(`Each bend becomes one arc of its least radius${easing}. One with no room is cut down.`);
    return byBend;
  }
  if (clothoids > 0)
    notes.push(
      `Its clothoids (${clothoids}) become short arcs, since some curve is not one arc between two equal ones.`,
    );
  return fit(pointsByArc(plan));
}

/** What a metre of the file is on the terrain. Rounded, so that it is exactly 1 where nothing is reprojected. */
function scaleAt(place: Placement['place'], { x, y }: Point): number {
  return Number((distance(place({ x: x - 50, y }), place({ x: x + 50, y })) / 100).toFixed(9));
}

function fitProfile(
  written: readonly ProfilePoint[],
  fileLength: number,
  { laid, matches }: PlanFit,
  notes: string[],
): { profile: ProfilePoint[]; level: number } {
  const [first, last] = [written[0].s, written[written.length - 1].s];
  if (first >= fileLength || last <= 0)
    throw new InputError("Its profile's stations all lie outside its plan.");
  for (const [end, spare] of [['start', -first] as const, ['end', last - fileLength] as const]) {
    const metres = `${Math.abs(spare).toFixed(1)} m`;
    if (spare > SAME_STATION) notes.push(`The ${metres} of profile beyond the plan's ${end} are left out.`);
    if (spare < -SAME_STATION)
      notes.push(`The profile stops ${metres} short of the ${end}, so its grade is carried on.`);
  }
  const elements = layOver(written, fileLength);
  const scale = laid.length / fileLength;
  const profile = pointsWithin(elements, fileLength).map(({ s, z, length }) => ({
    s: s * scale,
    z,
    length: length * scale,
  }));
  const built = layProfile(profile, laid.length).elements;
  const gaps = matches.map(({ fileStation, station }) =>
    Math.abs(profileAt(elements, fileStation).z - profileAt(built, station).z),
  );
  return { profile, level: greatest(gaps) };
}

function followGround(
  field: HeightField,
  laid: Plan,
  notes: string[],
): { profile: ProfilePoint[]; level?: number } {
  notes.push('It has no profile, so it gets one that follows the ground.');
  const profile = pointsOnGround((s) => {
    const { x, y } = planAt(laid.elements, s);
    return heightAt(field, x, y);
  }, laid.length);
  if (profile.length < 2) throw new InputError('It has no profile, and the terrain has no heights under it.');
  return { profile };
}

function greatest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}
