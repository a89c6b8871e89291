import type { DesignInput } from '../design-input';
import type { Breach, Reach, Road, Rule } from '../road';

export type Built = Pick<Road, 'elements' | 'stations' | 'structures' | 'turnouts' | 'crossings'>;
export type Check = (input: DesignInput, road: Built, found: BreachList) => void;

/** The rules that limit one figure, and what is said where it is past that limit. */
const LIMITS = {
  minRadius: (radius, limit) => `The radius is ${radius} m, and the least allowed is ${limit} m.`,
  maxGrade: (grade, limit) => `The grade is ${grade} %, and the limit is ${limit} %.`,
  maxHairpinGrade: (grade, limit) =>
    `The grade in the hairpin is ${grade} %, and the limit there is ${limit} %.`,
  maxTunnelGrade: (grade, limit) =>
    `The grade in the tunnel is ${grade} %, and the limit there is ${limit} %.`,
  crestK: (k, limit) => `The crest curve has K = ${k}, and the least allowed is ${limit}.`,
  sagK: (k, limit) => `The sag curve has K = ${k}, and the least allowed is ${limit}.`,
  maxCut: (depth, limit) => `The cutting is ${depth} m deep, and the limit is ${limit} m.`,
  maxFill: (height, limit) => `The embankment is ${height} m high, and the limit is ${limit} m.`,
  minCover: (cover, limit) => `The tunnel has ${cover} m of cover, and needs ${limit} m.`,
  bridgeHeight: (depth) => `The bridge is ${depth} m below the ground.`,
  minCurveLength: (length, limit) => `The curve is ${length} m long, and the shortest allowed is ${limit} m.`,
  minArcLength: (length, limit) =>
    `The curve's arc is ${length} m long, and the shortest allowed is ${limit} m.`,
  minTangentSame: (length, limit) =>
    `The straight between two curves of the same hand is ${length} m long, and the shortest allowed is ${limit} m.`,
  minTangentReverse: (length, limit) =>
    `The straight between two reverse curves is ${length} m long, and the shortest allowed is ${limit} m.`,
  maxRadiusRatio: (ratio, limit) => `One radius is ${ratio} times its neighbour, and the limit is ${limit}.`,
  clothoidTime: (length, limit) =>
    `The clothoid is ${length} m long, and the shortest allowed is ${limit} m.`,
  minClothoidRatio: (ratio, limit) => `The clothoid has A/R = ${ratio}, and the least allowed is ${limit}.`,
  maxClothoidRatio: (ratio, limit) => `The clothoid has A/R = ${ratio}, and the limit is ${limit}.`,
  minVerticalCurve: (length, limit) =>
    `The vertical curve is ${length} m long, and the shortest allowed is ${limit} m.`,
  minGrade: (grade, limit) =>
    `The grade is ${grade} %, and a cutting or a structure needs ${limit} % to drain.`,
  maxMeanGrade: (grade, limit) => `The mean grade is ${grade} %, and the limit is ${limit} %.`,
  superelevation: (bank, limit) =>
    `The curve has room for a bank of ${bank} %, and its speed needs ${limit} %.`,
  maxSuperelevation: (fall, limit) => `The crossfall is ${fall} %, and the limit is ${limit} %.`,
  maxRelativeGradient: (grade, limit) =>
    `An edge rises by ${grade} % against the centreline, and the limit is ${limit} %.`,
  turnoutSpacing: (gap, limit) => `There is no turnout for ${gap} m, and the limit is ${limit} m.`,
  culvertCover: (cover, limit) => `The culvert has ${cover} m of cover, and needs ${limit} m.`,
  freeboard: (room, limit) =>
    `The crossing has ${room} m of freeboard in the design flood, and needs ${limit} m.`,
} satisfies Partial<Record<Rule, (value: string, limit: string) => string>>;

type Limited = keyof typeof LIMITS;
/** What a breach says of the worst of it. */
type Worst = Pick<Breach, 'message' | 'value' | 'limit'>;

/** In the rule's own unit. Less than this past a limit is rounding. */
const ROUNDING = 1e-3;

export function figure(value: number): string {
  return String(Number(value.toFixed(2)));
}

/** Gathers breaches, and makes one of those that follow on from each other. */
export class BreachList {
  private readonly breaches: Breach[] = [];
  private readonly latest = new Map<Rule, { breach: Breach; excess: number }>();

  /** Records a breach if `excess`, how far past its limit the stretch is, is above zero. */
  add(rule: Rule, { from, to }: Reach, excess: number, describe: () => string | Worst): void {
    if (!(excess > ROUNDING)) return;
    const worst = (): Worst => {
      const said = describe();
      return typeof said === 'string' ? { message: said } : said;
    };
    const latest = this.latest.get(rule);
    if (latest && from >= latest.breach.from && from <= latest.breach.to + ROUNDING) {
      latest.breach.to = Math.max(latest.breach.to, to);
      if (excess <= latest.excess) return;
      latest.excess = excess;
      Object.assign(latest.breach, worst());
      return;
    }
    const breach = { rule, from, to, ...worst() };
    this.breaches.push(breach);
    this.latest.set(rule, { breach, excess });
  }

  /** The rule is off where it has no limit. */
  atMost(rule: Limited, stretch: Reach, value: number, limit: number | undefined): void {
    if (limit !== undefined) this.past(rule, stretch, value - limit, value, limit);
  }

  atLeast(rule: Limited, stretch: Reach, value: number, limit: number | undefined): void {
    if (limit !== undefined) this.past(rule, stretch, limit - value, value, limit);
  }

  past(rule: Limited, stretch: Reach, excess: number, value: number, limit: number): void {
    this.add(rule, stretch, excess, () => ({
      message: LIMITS[rule](figure(value), figure(limit)),
      value,
      limit,
    }));
  }

  inOrder(): Breach[] {
    return this.breaches.toSorted((a, b) => a.from - b.from);
  }
}
