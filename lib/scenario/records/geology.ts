import { z } from 'zod';
import type { Material } from '../../land';
import { numberSchema, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { polygonSchema } from './geometry';

export const THICKNESS: NumberSpec = {
  label: 'Thickness',
  unit: 'm',
  min: 0.01,
  max: 10_000,
  help: 'Measured straight down.',
};
export const TOPSOIL: NumberSpec = {
  label: 'Topsoil',
  unit: 'm',
  min: 0,
  max: 20,
  help: 'Stripped from the whole footprint, and made good with fill under an embankment.',
};
export const MOST_LAYERS = 8;

const layersSchema = z
  .array(z.strictObject({ material: nameSchema, thickness: numberSchema(THICKNESS).optional() }))
  .min(1, { error: 'needs at least one layer' })
  .max(MOST_LAYERS, { error: `must have ${MOST_LAYERS} layers or fewer` })
  .superRefine((layers, context) =>
    layers.slice(0, -1).forEach(({ thickness }, index) => {
      if (thickness === undefined)
        context.addIssue({
          code: 'custom',
          path: [index, 'thickness'],
          message: 'is needed in every layer but the last',
        });
    }),
  );

export const geologySchema = z.strictObject({
  name: nameSchema.default('Geology'),
  layers: layersSchema,
  topsoil: numberSchema(TOPSOIL).optional(),
  geometry: polygonSchema.optional(),
});

export type Geology = z.infer<typeof geologySchema>;

export const USUAL_LAYERS: Geology['layers'] = [{ material: 'Soil', thickness: 2 }, { material: 'Rock' }];

/** Its layers are one value, so that two people's never mix. */
export const GEOLOGY = {
  label: 'Geology',
  schema: geologySchema,
  limit: { count: 2000, of: 'areas of geology' },
  fields: {
    layers: { label: 'Layers', changed: 'Its layers changed.' },
    topsoil: TOPSOIL,
    geometry: { label: 'Outline', changed: 'Its shape changed.' },
  },
  // Only a design takes notice of it: see `worksLandOf`.
  inputs: {},
} satisfies RecordKind<Geology>;

/** A sentence on the first layer whose material is not known by its name. */
export function geologyFault(
  geology: readonly Geology[],
  materials: readonly Material[],
): string | undefined {
  for (const { name, layers } of geology) {
    for (const { material } of layers) {
      const count = materials.filter((each) => each.name === material).length;
      if (count === 1) continue;
      const fault = count === 0 ? 'there is no material of that name' : `${count} materials have that name`;
      return `The geology "${name}" has a layer of "${material}", but ${fault}.`;
    }
  }
  return undefined;
}
