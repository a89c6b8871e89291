import { lengthThrough, type Point3 } from '../../geometry/point';
import { messageOf } from '../../input-error';
import { finish, type Job } from '../../jobs/job';
import type { Land, Zone } from '../../land';
import type { DeadEnd } from './corridor/dead-end';
import { findCorridor, type Survey } from './corridor/find-corridor';
import { settingOf, stiffened, type Setting } from './objective/setting';
import { buildRoad, MAX_ROAD_LENGTH, type DesignInput, type Road } from '../../road';
import { align } from './refine/align';
import { lineAlong, metrePrice, relax } from './refine/free-line';
import { splice } from './refine/splice';
import { Line } from './descent/line';

/** A piece of a design's work that can run on any thread. It is plain data, and the thread has the land. */
export interface DesignTask {
  input: Omit<DesignInput, 'land'>;
  /** Where the line comes from: a new corridor, the best stretches of other lines, or a planner's drawing. */
  from: { survey: Survey } | { lines: Point3[][] } | { drawn: Point3[] };
  /** Of each descent. */
  steps: number;
  /** Whether the line goes on to become a road. */
  isBuilt: boolean;
  /** For this task alone, beside the land's own. */
  zones?: Zone[];
  /** What a metre costs on top while the line is sought, which makes it shorter. The road does not pay it. */
  lengthSurcharge?: number;
}

/** A line that is free in plan and profile. Its cost includes fines for the rules that it still breaks. */
export interface Sketch {
  points: Point3[];
  cost: number;
}

export interface TaskResult {
  sketch?: Sketch;
  /** Absent where none was asked for, or where the sketch makes none that a design may be. */
  road?: Road;
  /** Of a survey that found no line. */
  deadEnd?: DeadEnd;
  /** The message of an error that ended the task. */
  fault?: string;
}

export type Executor = (task: DesignTask) => Promise<TaskResult>;

/** Metres. Fitting takes a few percent off a line, but no longer one than this becomes short enough. */
const LONGEST_SKETCH = 1.05 * MAX_ROAD_LENGTH;

export function performHere(land: Land): Executor {
  return async (task) => finish(executeTask(land, task));
}

/** It never throws: the line is one of many, and the others may yet give a road. */
export function* executeTask(land: Land, task: DesignTask): Job<void, TaskResult> {
  const { zones, lengthSurcharge } = task;
  const input = { ...task.input, land: zones ? { ...land, zones: [...land.zones, ...zones] } : land };
  try {
    if (!lengthSurcharge) return yield* seekLine(input, task);
    const prices = { ...input.prices, length: input.prices.length + lengthSurcharge };
    const found = yield* seekLine({ ...input, prices }, task);
    return { ...found, road: found.road && buildRoad(input, found.road.alignment) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function* seekLine(input: DesignInput, { from, steps, isBuilt }: DesignTask): Job<void, TaskResult> {
  const { spacing } = looseSetting(input, 1);
  let line: Line;
  if ('survey' in from) {
    const corridor = yield* findCorridor(input, from.survey);
    if (!corridor.line) return corridor;
    line = lineAlong(corridor.line, spacing, input.standard.minRadius / 2);
  } else if ('lines' in from) {
    const setting = looseSetting(input, metrePrice(input, Line.through(from.lines[0])));
    line = lineAlong(splice(setting, from.lines), spacing, 0);
  } else {
    line = lineAlong(from.drawn, spacing, 0);
  }

  const metre = metrePrice(input, line);
  const setting = looseSetting(input, metre);
  const { state, price, fines } = yield* relax(setting, line, steps);
  const sketch = { points: state.points(), cost: price + fines };
  if (!isBuilt || lengthThrough(sketch.points) > LONGEST_SKETCH) return { sketch };
  // A line that still breaks its rules is better mended while it is free.
  const mended = fines > 50 * metre ? (yield* relax(stiffened(setting, 4), state, steps)).state : state;
  return { sketch, road: yield* align(input, metre, mended, steps) };
}

function looseSetting(input: DesignInput, metre: number): Setting {
  return settingOf(input, metre, { margin: 1, stiffness: 1 });
}
