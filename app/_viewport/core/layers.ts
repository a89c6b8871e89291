/** In the order in which they are drawn. three.js draws all that is opaque before all that is transparent. */
const LAYERS = [
  // Opaque. A tunnel's mouth keeps the ground from being drawn across it.
  'roads',
  'tunnelMouths',
  // Before the ground, which is dearer to shade and much of which they hide.
  'buildingDetail',
  'buildingMassing',
  // With the trees, the turbines and whatever else names no layer.
  'ground',
  // Last, so that only the pixels which are left over are shaded.
  'sky',

  // Transparent. Each lies over those before it.
  'inlandWater',
  'sea',
  'streams',
  'zones',
  'chosenZone',
  'references',
  'chosenReference',
  'existingRoads',
  'otherNetworks',
  'otherRoutes',
  'network',
  'alternatives',
  'tangents',
  'breaches',
  'chosenBranch',
  'route',
  'preview',
  'versions',
  'labels',
] as const;

export type LayerName = (typeof LAYERS)[number];

const MOST_PASSES = 16;

/** For three.js. Within a layer, a higher `pass` is drawn over a lower. */
export function renderOrder(layer: LayerName, pass = 0): number {
  return LAYERS.indexOf(layer) - LAYERS.indexOf('ground') + pass / MOST_PASSES;
}
