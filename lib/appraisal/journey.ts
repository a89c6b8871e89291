// One vehicle's time and fuel on a road, as the mean of both ways. docs/reference/appraisal.md has the formulas.
import { carSpeeds, lorrySpeeds, WAYS, type Station } from '../road';

export interface Vehicle {
  /** kg. */
  mass: number;
  /** The drag coefficient times the frontal area, m². */
  dragArea: number;
  /** kW of fuel that the engine burns just to turn. */
  friction: number;
}

export interface Journey {
  hours: number;
  litres: number;
}

/** A short stretch, driven one way at a steady speed. It counts for half, as the other way is driven too. */
export interface Step {
  /** Plan metres, rise over run, and m/s. */
  run: number;
  slope: number;
  speed: number;
}

export type Steps = Record<'car' | 'lorry', Step[]>;

export const CAR: Vehicle = { mass: 1500, dragArea: 0.7, friction: 10 };

/** Bektaş and Laporte's (2011), at a mass in tonnes. */
export function lorryOf(tonnes: number): Vehicle {
  return { mass: 1000 * tonnes, dragArea: 0.7 * 3.912, friction: 33 };
}

const GRAVITY = 9.81;
const ROLLING_RESISTANCE = 0.01;
/** kg/m³. */
const AIR_DENSITY = 1.2041;
/** Of the engine and the drive train together. */
const EFFICIENCY = 0.36;
/** kJ in a litre: 44 in a gram, and 737 grams. */
const FUEL_ENERGY = 44 * 737;

export function stepsAlong(
  stations: readonly Pick<Station, 's' | 'curvature' | 'grade'>[],
  designSpeed: number,
): Steps {
  const stepsOf = (speedsOf: typeof carSpeeds): Step[] =>
    WAYS.flatMap((way) => {
      const speeds = speedsOf(stations, designSpeed, way);
      return stations.slice(1).map(({ s, grade }, before) => ({
        run: s - stations[before].s,
        slope: (way * (stations[before].grade + grade)) / 200,
        speed: (speeds[before] + speeds[before + 1]) / 2 / 3.6,
      }));
    });
  return { car: stepsOf(carSpeeds), lorry: stepsOf(lorrySpeeds) };
}

export function journeyOf(steps: readonly Step[], vehicle: Vehicle): Journey {
  const journey = { hours: 0, litres: 0 };
  for (const { run, slope, speed } of steps) {
    const seconds = run / speed / 2;
    journey.hours += seconds / 3600;
    journey.litres += seconds * litresASecond(vehicle, slope, speed);
  }
  return journey;
}

function litresASecond({ mass, dragArea, friction }: Vehicle, slope: number, speed: number): number {
  const cosine = 1 / Math.sqrt(1 + slope * slope);
  const force =
    mass * GRAVITY * cosine * (slope + ROLLING_RESISTANCE) + 0.5 * AIR_DENSITY * dragArea * speed * speed;
  const kilowatts = Math.max(0, (force * speed) / 1000);
  return (friction + kilowatts / EFFICIENCY) / FUEL_ENERGY;
}
