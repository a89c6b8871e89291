import { InputError } from '../../input-error';
import { WGS84, type Crs } from '../../terrain/crs';
import { crsNamed } from '../crs/identify';
import { parseJson } from '../json';
import { openingOf } from '../text';
import { checkFeatureCount, member, typeOf } from './collector';
import { Ambiguity, fitsDegrees, PAST_180 } from './feature';
import { textOf, type FeatureFormat } from './format';

const GEOMETRY = /^((multi)?(point|linestring|polygon)|geometrycollection)$/;

export const GEOJSON: FeatureFormat = {
  name: 'GeoJSON',
  matches: (file) => /\.(geo)?json$/i.test(file.name) || /^[^\w<]*\{\s*"/.test(openingOf(file)),
  read(source) {
    const { collector, choices } = source;
    const root = parseJson(textOf(source));
    const items = itemsOf(root);
    checkFeatureCount(items.length);
    const before = collector.features.length;
    items.forEach((item, index) => {
      const geometry = GEOMETRY.test(typeOf(item)) ? item : member(item, 'geometry');
      collector.add(geometry, member(item, 'properties'), `feature ${index + 1}`);
    });
    const named = member(root, 'crs');
    if (named && !choices.crs) return legacyCrs(named);
    // The standard allows only degrees, but a GIS will write metres and not say so.
    return fitsDegrees(collector.features.slice(before), PAST_180) ? WGS84 : null;
  },
};

function itemsOf(root: unknown): unknown[] {
  const type = typeOf(root);
  if (type === 'feature' || GEOMETRY.test(type)) return [root];
  const features = Array.isArray(root) ? root : type === 'featurecollection' && member(root, 'features');
  if (Array.isArray(features)) return features;
  throw new InputError('It is JSON, but not a GeoJSON feature, geometry or collection of them.');
}

/** The `crs` member of 2008, which GDAL and QGIS still write. East comes first whatever it names. */
async function legacyCrs(crs: unknown): Promise<Crs> {
  const properties = member(crs, 'properties');
  const written = member(properties, 'name') ?? member(properties, 'code') ?? crs;
  const name = typeof written === 'string' || typeof written === 'number' ? String(written).trim() : '';
  if (/CRS:?84$/i.test(name)) return WGS84;
  const code = /^(?:.*EPSG.*[:/])?(\d+)$/i.exec(name.slice(0, 200))?.[1];
  if (code) return crsNamed(`EPSG:${code}`);
  throw new Ambiguity('Its "crs" member has no EPSG code. Give its coordinate system.', 'crs');
}
