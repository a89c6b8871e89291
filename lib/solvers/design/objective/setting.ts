import { bridgePrice, spiralLengthOf, tunnelGradeLimit, type DesignInput } from '../../../road';

/** How a stage of the refinement reads the input. */
export interface Setting {
  input: DesignInput;
  /** About what a metre of the road costs. Fines are set against it. */
  metre: number;
  /** Between samples, m. */
  spacing: number;
  /** The standard's limits, drawn in so that later stages have room. Slopes are rise over run. */
  limits: {
    radius: number;
    slope: number;
    tunnelSlope: number;
    /** Change of slope in a metre. */
    crest: number;
    sag: number;
    /** Metres to keep in hand, in depth and from zones. */
    spare: number;
    /** More for a cutting or an embankment, as the ground between two samples may be further off. */
    unseen: number;
    /** Metres of depth over which a sudden change of price is spread, so that the descent can feel it coming. */
    ramp: number;
  };
  /** What a broken rule costs: for a metre of height, a radian of turn, a unit of slope and a metre aside. */
  fines: { height: number; turn: number; bend: number; aside: number; depth: number };
}

export interface Strictness {
  /** 1 for a stage that others follow, and near 0 for the last. */
  margin: number;
  /** Scales the fines. */
  stiffness: number;
}

export function settingOf(input: DesignInput, metre: number, { margin, stiffness }: Strictness): Setting {
  const { standard, prices } = input;
  const { minRadius, maxGrade, crestK, sagK } = standard;
  const spacing = spacingFor(input);
  const share = 1 - 0.004 * margin;
  const unit = stiffness * metre;
  const bendLimit = (k: number): number => (1 - 0.04 * margin) / (100 * Math.max(0.01, k));
  return {
    input,
    metre,
    spacing,
    limits: {
      radius: minRadius * (1 + 0.02 * margin) + (margin * spiralLengthOf(standard)) / 10,
      slope: (share * maxGrade) / 100,
      tunnelSlope: (share * tunnelGradeLimit(standard)) / 100,
      crest: bendLimit(crestK),
      sag: bendLimit(sagK),
      spare: 0.05 + 0.3 * margin,
      unseen: 0.01 * margin * spacing,
      ramp: 0.3 + 1.5 * margin,
    },
    fines: {
      height: (8 * unit * 100) / Math.max(0.5, maxGrade),
      turn: 8 * unit * (minRadius + 10),
      bend: 8 * unit * (100 * Math.max(crestK, sagK) + 100),
      aside: 30 * unit,
      depth: 5 * unit + (stiffness * Math.max(prices.tunnel, bridgePrice(standard, prices, 0))) / 4,
    },
  };
}

export function stiffened(setting: Setting, factor: number): Setting {
  const { height, turn, bend, aside, depth } = setting.fines;
  return {
    ...setting,
    fines: {
      height: factor * height,
      turn: factor * turn,
      bend: factor * bend,
      aside: factor * aside,
      depth: factor * depth,
    },
  };
}

/** Near enough that a chord strays under a metre from the tightest arc, and that the ground's shape is seen. */
function spacingFor({ standard: { minRadius }, land }: DesignInput): number {
  return Math.max(
    2,
    Math.min(minRadius / 2, Math.sqrt(6 * minRadius), Math.max(10, 2 * land.field.spacing), 40),
  );
}
