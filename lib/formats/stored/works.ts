// The parts of a stored road that only priced ground, haul and water give it.
import { z } from 'zod';
import { COST_TERMS, HAUL_CLASSES, type BillItem, type Haul } from '../../cost';
import { CROSSING_KINDS, type Crossing, type StrataRun } from '../../road';
import { materialSchema } from '../../scenario/records/material';

const number = z.number();
const index = z.int().min(0);
const haulEnd = z.object({
  from: number.optional(),
  to: number.optional(),
  branch: index.optional(),
  pit: z.string().optional(),
});

export const haulSchema = z.object({
  moves: z.array(
    z.object({
      origin: haulEnd,
      destination: haulEnd,
      by: z.enum(HAUL_CLASSES).optional(),
      isWaste: z.boolean().optional(),
      volume: number,
      distance: number,
    }),
  ),
  overflow: z.object({ borrow: number.optional(), spoil: number.optional() }).optional(),
}) satisfies z.ZodType<Haul>;

export const itemSchema = z.object({
  key: z.enum(COST_TERMS.map(({ key }) => key)),
  part: z.string().optional(),
  quantity: number,
  cost: number,
}) satisfies z.ZodType<BillItem>;

export const crossingSchema = z.object({
  kind: z.enum(CROSSING_KINDS),
  s: number,
  x: number,
  y: number,
  z: number,
  bed: number,
  heading: number,
  catchment: number,
  isPartial: z.boolean(),
  zone: index.optional(),
  flow: number,
  slope: number,
  culvert: z
    .object({
      shape: z.enum(['pipe', 'box']),
      barrels: z.int().min(1).max(10),
      control: z.enum(['inlet', 'outlet']),
      span: number,
      rise: number,
      length: number,
      headwater: number,
      cover: number,
      drop: number,
    })
    .optional(),
  fordLength: number.optional(),
  freeboard: number.optional(),
  cost: number,
}) satisfies z.ZodType<Crossing>;

export const strataRunSchema = z.object({
  first: index,
  last: index,
  topsoil: number.min(0),
  layers: z.array(materialSchema.extend({ bottom: number.positive().optional() })).min(1),
}) satisfies z.ZodType<StrataRun>;
