import type { z } from 'zod';
import type { LoadedScenario } from '../../lib/cli/load-scenario';
import { PRESETS, upgradeOf } from '../../lib/road';
import type { Prices } from '../../lib/cost';
import type { designSettingsSchema } from '../../lib/scenario/records/design-settings';
import { generatorSchema } from '../../lib/scenario/records/generator';
import { USUAL_LAYERS } from '../../lib/scenario/records/geology';
import { USUAL_MATERIALS } from '../../lib/scenario/records/material';
import { scenarioContentSchema } from '../../lib/scenario/scenario';
import { generateTerrain } from '../../lib/terrain/generators/generate';
import { NO_FRAME } from '../../lib/terrain/terrain';

/** Gives an example's terrain and content, with no road yet. */
export type ExampleSource = () => LoadedScenario | Promise<LoadedScenario>;

/** Heights are rounded to this many steps a metre, which halves the file. */
const STEPS = 16;

/** Unless an example says otherwise. */
const GROUND = {
  materials: USUAL_MATERIALS.slice(0, 2),
  geology: [{ name: 'Soil on rock', layers: USUAL_LAYERS, topsoil: 0.2 }],
  rainfall: 25,
};

export function scenarioOn(
  recipe: z.input<typeof generatorSchema>,
  content: z.input<typeof scenarioContentSchema>,
  corner = { west: 0, south: 0 },
): LoadedScenario {
  const settings = generatorSchema.parse(recipe);
  const field = generateTerrain(settings);
  const heights = field.heights.map((height) => Math.round(STEPS * height) / STEPS);
  return {
    scenario: scenarioContentSchema.parse({ ...GROUND, ...content, waterLevel: settings.waterLevel }),
    terrain: { field: { ...field, ...corner, heights }, frame: NO_FRAME, notes: [] },
  };
}

/** A preset with the full rules, at draft effort, so that a newcomer's first edit is answered soon. */
export function designOf(
  presetId: string,
  prices: Partial<Prices> = {},
): z.input<typeof designSettingsSchema> {
  const preset = PRESETS.find(({ id }) => id === presetId);
  if (!preset) throw new Error(`There is no preset "${presetId}".`);
  return {
    standard: upgradeOf(preset.standard),
    prices: { ...preset.fullPrices, ...prices },
    effort: 'draft',
  };
}
