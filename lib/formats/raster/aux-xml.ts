import { InputError, isInputError } from '../../input-error';
import type { Placement } from '../../terrain/raster';
import { unitNamed } from '../crs/length-unit';
import { plainNumber } from '../plain-number';
import { readXml } from '../xml';
import { fromGeoTransform } from './world-file';

/** How a band's samples become heights. */
export interface Band {
  noData?: number;
  scale?: number;
  offset?: number;
}

/** What GDAL, QGIS and ArcGIS keep in an .aux.xml file beside a raster. It overrules the raster's own header. */
export interface Auxiliary extends Band {
  wkt?: string;
  placement?: Placement;
  verticalUnit?: number;
}

export function readAuxiliary(bytes: Uint8Array | undefined): Auxiliary {
  if (!bytes?.length) return {};
  try {
    const root = readXml(bytes);
    const band = [...root.getElementsByTagName('PAMRasterBand')].find(
      (each) => each.getAttribute('band') === '1',
    );
    const text = (tag: string, parent: typeof root | typeof band): string | undefined =>
      parent?.getElementsByTagName(tag)[0]?.textContent?.trim() || undefined;
    const [noData, scale, offset] = ['NoDataValue', 'Scale', 'Offset'].map((tag) => {
      const written = text(tag, band);
      return written === undefined ? undefined : plainNumber(written);
    });
    if (Number.isNaN(scale) || Number.isNaN(offset))
      throw new InputError('Its scale or offset is not a number.');
    const terms = text('GeoTransform', root)?.split(',').map(Number);
    return {
      noData,
      scale,
      offset,
      wkt: text('SRS', root),
      placement: terms && fromGeoTransform(terms),
      verticalUnit: unitNamed(text('UnitType', band) ?? '') ?? undefined,
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(`Its .aux.xml file is at fault. ${error.message}`) : error;
  }
}
