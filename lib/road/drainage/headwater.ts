// The water level at a culvert's inlet, by the equations of FHWA's HDS-5. All is in metres and seconds.
import { power } from '../../geometry/power';
import { cos, sin } from '../../geometry/trig';
import { GRAVITY, type Flood } from './runoff';

/** A pipe's span is its rise. */
export interface Barrel {
  shape: 'pipe' | 'box';
  span: number;
  rise: number;
}

/** The constants of an inlet's equations, and its entrance loss. */
export type Inlet = Record<'k' | 'm' | 'c' | 'y' | 'loss', number>;

const INLETS = {
  /** Concrete, with a square edge in a headwall. */
  pipe: { k: 0.0098, m: 2, c: 0.0398, y: 0.67, loss: 0.5 },
  /** With wingwalls at 30 to 75°. */
  box: { k: 0.026, m: 1, c: 0.0347, y: 0.81, loss: 0.4 },
} satisfies Record<Barrel['shape'], Inlet>;

/** Manning's n of concrete. */
const ROUGHNESS = 0.012;
/** The discharge intensities up to which an inlet is a weir, and from which it is an orifice. */
const [WEIR, ORIFICE] = [3.5, 4];

export interface Headwater {
  /** Above the inlet's invert. */
  depth: number;
  control: 'inlet' | 'outlet';
}

export function openingOf({ shape, span, rise }: Barrel): number {
  return shape === 'box' ? span * rise : (Math.PI * rise * rise) / 4;
}

/** Of the flood in one barrel. The higher water governs. */
export function headwaterOf(
  barrel: Barrel,
  flood: Flood,
  length: number,
  inlet = INLETS[barrel.shape],
): Headwater {
  const [byInlet, byOutlet] = [inletDepth(barrel, flood, inlet), outletDepth(barrel, flood, length, inlet)];
  return byInlet >= byOutlet ? { depth: byInlet, control: 'inlet' } : { depth: byOutlet, control: 'outlet' };
}

export function dischargeIntensity(barrel: Barrel, flow: number): number {
  return (1.811 * flow) / (openingOf(barrel) * Math.sqrt(barrel.rise));
}

function inletDepth(barrel: Barrel, { flow, slope }: Flood, { k, m, c, y }: Inlet): number {
  const intensity = dischargeIntensity(barrel, flow);
  const asWeir = (x: number): number =>
    criticalOf(barrel, (flow * x) / intensity).head / barrel.rise + k * power(x, m);
  const asOrifice = (x: number): number => c * x * x + y;
  const share = (intensity - WEIR) / (ORIFICE - WEIR);
  const ratio =
    share <= 0
      ? asWeir(intensity)
      : share >= 1
        ? asOrifice(intensity)
        : (1 - share) * asWeir(WEIR) + share * asOrifice(ORIFICE);
  return (ratio - 0.5 * slope) * barrel.rise;
}

/** With a free outfall, the water at the outlet is taken halfway from the critical depth to the top of the barrel. */
function outletDepth(barrel: Barrel, { flow, slope }: Flood, length: number, { loss }: Inlet): number {
  const { shape, span, rise } = barrel;
  const area = openingOf(barrel);
  const radius = area / (shape === 'box' ? 2 * (span + rise) : Math.PI * rise);
  const friction = (19.63 * ROUGHNESS ** 2 * length) / power(radius, 1.33);
  const head = ((1 + loss + friction) * (flow / area) ** 2) / (2 * GRAVITY);
  return (criticalOf(barrel, flow).depth + rise) / 2 + head - length * slope;
}

/** The critical depth, and the specific head at it. */
function criticalOf({ shape, span, rise }: Barrel, flow: number): { depth: number; head: number } {
  const at = (depth: number, area: number): { depth: number; head: number } => ({
    depth,
    head: depth + (flow / area) ** 2 / (2 * GRAVITY),
  });
  if (shape === 'box') {
    const depth = Math.min(rise, power((flow / span) ** 2 / GRAVITY, 1 / 3));
    return at(depth, span * depth);
  }
  // By half the angle that the water's surface takes at the pipe's centre.
  const areaAt = (angle: number): number => (rise * rise * (angle - sin(angle) * cos(angle))) / 4;
  let [low, high] = [0, Math.PI];
  while (high - low > 1e-4) {
    const angle = (low + high) / 2;
    const area = areaAt(angle);
    if (GRAVITY * area * area * area < flow * flow * rise * sin(angle)) low = angle;
    else high = angle;
  }
  return at((rise * (1 - cos(high))) / 2, areaAt(high));
}
