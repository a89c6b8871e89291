import type { Gdal } from '../../gdal/gdal';
import { InputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import { readReference } from '../crs/identify';
import { withDataset } from '../files/gdal-dataset';
import { openingOf } from '../text';
import { checkFeatureCount } from './collector';
import { Ambiguity } from './feature';
import type { FeatureFormat, LayerRead } from './format';
import { GDAL_VECTOR_NAME } from '../file-types';

const NAMES: Record<string, string | undefined> = { GML: 'GML', OpenFileGDB: 'file geodatabase' };
/** As GeoJSON, with arcs as lines. The system is set aside, so that nothing is reprojected or swapped. */
const AS_GEOJSON = ['-f', 'GeoJSON', '-nlt', 'CONVERT_TO_LINEAR', '-dim', 'XY', '-a_srs', 'None'];

export const GDAL_VECTOR: FeatureFormat = {
  name: 'GIS',
  matches: (file) =>
    GDAL_VECTOR_NAME.test(file.name) ||
    (/\.xml$/i.test(file.name) && /opengis\.net\/gml/.test(openingOf(file))) ||
    (/\.json$/i.test(file.name) && /"(esriGeometry\w+|Topology)"/.test(openingOf(file))),
  async read({ dataset, collector, choices, remarks }) {
    const parts = await withDataset(await dataset(), 'vector', (gdal, opened): LayerRead[] => {
      const { driverShortName, driverLongName, layers: all } = gdal.info(opened, 'vector', ['-so']);
      const layers = all.filter(({ geometryFields }) => geometryFields.length > 0);
      checkFeatureCount(layers.reduce((sum, { featureCount = 0 }) => sum + featureCount, 0));
      for (const { name } of all.filter((layer) => !layers.includes(layer)))
        remarks.skip('a table with no geometry', name);
      return layers.map(({ name, geometryFields, featureCount = 0 }) => {
        // GDAL would take such a name for an option.
        const layer = name.startsWith('-')
          ? ['-dialect', 'OGRSQL', '-sql', `SELECT * FROM "${name.replace(/["\\]/g, '\\$&')}"`]
          : [name];
        const json = gdal.translate(opened, 'vector', 'layer.json', [...AS_GEOJSON, ...layer])['layer.json'];
        const { features } = JSON.parse(new TextDecoder().decode(json)) as GeoJSON.FeatureCollection;
        // Some drivers stop at the end of a file that is cut short, without a word.
        if (features.length < featureCount) throw new InputError('It is damaged or cut short.');
        const common = layers.length > 1 ? { layer: name } : {};
        for (const [at, { geometry, properties }] of features.entries())
          collector.add(geometry, { ...common, ...properties }, `${name} ${at + 1}`);
        const crs = choices.crs ? null : crsOf(gdal, geometryFields[0].coordinateSystem?.wkt);
        return { format: NAMES[driverShortName] ?? driverLongName, crs, end: collector.features.length };
      });
    });
    if (parts) return parts;
    const isRaster = await withDataset(await dataset(), 'raster', () => true);
    throw new InputError(
      isRaster
        ? 'It holds a grid or a picture, and no features. If it holds heights, use “Replace the terrain”.'
        : 'It is damaged, or lacks one of its files, or is not what its name says.',
    );
  },
};

function crsOf(gdal: Gdal, wkt: string | undefined): Crs | null {
  // A GeoPackage must give every layer a system, and has these two for those with none.
  if (!wkt || /^\w+\["Undefined (Cartesian|geographic) SRS"/i.test(wkt)) return null;
  const reference = readReference(gdal, wkt);
  if (!reference) throw new Ambiguity('Its coordinate system is not one that Trasa knows. Give one.', 'crs');
  return reference.crs;
}
