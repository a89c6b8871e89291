import type { Gdal } from '../../gdal/gdal';
import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import {
  epsgCodeOf,
  isBuiltIn,
  isGeographic,
  isSameSystem,
  longitudeNear,
  needsNoProj,
  transformation,
  WGS84,
  type Crs,
  type Transformation,
  type Transformer,
} from '../../terrain/crs';
import { codesNamed, describe, unitOf, unlessRefused, type ProjJson } from './proj';

/** For transformations among these systems. It loads PROJ only where they need it. */
export async function transformerFor(given: readonly (Crs | null | undefined)[]): Promise<Transformer> {
  const systems = given.filter((crs) => crs !== null && crs !== undefined);
  if (systems.every((crs) => isSameSystem(crs, systems[0])) || systems.every(needsNoProj))
    return transformation;
  const gdal = await loadGdal();
  return (from, to) => (isSameSystem(from, to) ? (point) => point : reversible(gdal, from, to));
}

/**
 * Where several datum shifts hold, PROJ may take one on the way to WGS 84 and another on the way back, metres apart.
 * A terrain and its features would then part, so the way back is corrected to undo the way there.
 */
function reversible(gdal: Gdal, from: Crs, to: Crs): Transformation {
  if (isBuiltIn(to) && to.name !== WGS84.name)
    return chained(reversible(gdal, from, WGS84), transformation(WGS84, to));
  if (isBuiltIn(from) && from.name !== WGS84.name)
    return chained(transformation(from, WGS84), reversible(gdal, WGS84, to));
  if (isSameSystem(from, to)) return (point) => point;
  const convert = projTransformation(gdal, from, to);
  // Between two other systems, the order of their names decides which direction is the forward one.
  if (isBuiltIn(to) || (!isBuiltIn(from) && from.name < to.name)) return convert;
  const back = projTransformation(gdal, to, from);
  return (point) => {
    const first = convert(point);
    const reached = back(first);
    const x = isGeographic(from) ? longitudeNear(point.x, reached.x) : reached.x;
    return convert({ x: 2 * point.x - x, y: 2 * point.y - reached.y });
  };
}

function chained(first: Transformation, second: Transformation): Transformation {
  return (point) => {
    const between = first(point);
    return Number.isFinite(between.x + between.y) ? second(between) : between;
  };
}

function projTransformation(gdal: Gdal, from: Crs, to: Crs): Transformation {
  const [source, target] = [from, to].map((crs) => knownToProj(gdal, crs));
  if (!source || !target) {
    // A stored system that PROJ cannot read goes by way of WGS 84, as the page takes it.
    const first = source ? projTransformation(gdal, from, WGS84) : transformation(from, WGS84);
    const second = target ? projTransformation(gdal, WGS84, to) : transformation(WGS84, to);
    return chained(first, second);
  }
  const convert = unlessRefused(() => gdal.transformation(source.text, target.text));
  if (!convert) throw new InputError(`There is no transformation from ${from.name} to ${to.name}.`);
  const [fromUnit, toUnit] = [source, target].map(({ json }) => unitOf(json) ?? 1);
  return (point) => {
    const { x, y } = convert({ x: point.x / fromUnit, y: point.y / fromUnit });
    return { x: x * toUnit, y: y * toUnit };
  };
}

/** The fullest account of a system that PROJ can read. A stored terrain may have only a name and a PROJ string. */
export function knownToProj(gdal: Gdal, crs: Crs): { text: string; json: ProjJson } | undefined {
  const code = (): string | undefined => (epsgCodeOf(crs) ? crs.name : codeNamed(gdal, crs));
  for (const candidate of [() => crs.wkt, code, () => crs.definition]) {
    const text = candidate();
    const description = text && describe(gdal, text);
    if (description) return { text, json: description.json };
  }
  return undefined;
}

function codeNamed(gdal: Gdal, { name, unit }: Crs): string | undefined {
  return codesNamed(gdal, name).find((code) => {
    const json = describe(gdal, code)?.json;
    return json && Math.abs((unitOf(json) ?? 0) / unit - 1) < 1e-7;
  });
}
