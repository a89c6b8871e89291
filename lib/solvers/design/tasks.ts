import { messageOf } from '../../input-error';
import { finish, type Job } from '../../jobs/job';
import type { Land, Zone } from '../../land';
import { buildRoad, type Alignment, type DesignInput, type Joined, type Road } from '../../road';
import { mendRoad } from './mend/mend';
import { mendJoints, regradeRoad, seekLine, type LineResult, type LineTask } from './seek-line';
import { varied } from './varied';

/** A line to seek, parts that were joined, a road whose profile may change, or one to mend where it breaks a rule. */
export type Work = LineTask | { joined: Joined } | { regraded: Joined } | { broken: Alignment };

/** A piece of a design's work that can run on any thread. It is plain data, and the thread has the land. */
export type DesignTask = Work & {
  input: Omit<DesignInput, 'land'>;
  /** For this task alone, beside the land's own. */
  zones?: Zone[];
  /** What a metre costs on top while the line is sought, which makes it shorter. The road does not pay it. */
  lengthSurcharge?: number;
};

export interface TaskResult extends LineResult {
  /** The message of an error that ended the task. */
  fault?: string;
}

export type Executor = (task: DesignTask) => Promise<TaskResult>;

const JOINT_STEPS = 24;

export function executeHere(land: Land): Executor {
  return async (task) => finish(executeTask(land, task));
}

/** It never throws: the line is one of many, and the others may yet give a road. */
export function* executeTask(land: Land, task: DesignTask): Job<void, TaskResult> {
  const { zones, lengthSurcharge } = task;
  const input = varied({ ...task.input, land: zones ? { ...land, zones: [...land.zones, ...zones] } : land });
  try {
    if ('joined' in task) return { road: yield* buildJoined(input, task.joined) };
    if ('regraded' in task) {
      const { alignment, fixed } = task.regraded;
      return { road: yield* regradeRoad(input, buildRoad(input, alignment), fixed, JOINT_STEPS) };
    }
    if ('broken' in task) return { road: yield* mendRoad(input, { alignment: task.broken }) };
    if (!lengthSurcharge) return yield* seekLine(input, task);
    const prices = { ...input.prices, length: input.prices.length + lengthSurcharge };
    const found = yield* seekLine(varied(input, { prices }), task);
    return { ...found, road: found.road && buildRoad(input, found.road.alignment) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** With no fixed part, it is built as it is. */
function* buildJoined(input: DesignInput, { alignment, fixed }: Joined): Job<void, Road> {
  const road = buildRoad(input, alignment);
  return fixed.length === 0 || road.breaches.length === 0
    ? road
    : yield* mendJoints(input, road, fixed, JOINT_STEPS);
}
