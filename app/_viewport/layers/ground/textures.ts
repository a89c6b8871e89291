import { CanvasTexture, DataArrayTexture, DataTexture, RedFormat, Texture } from 'three';
import { densityOf, type PopulationMap, type Zone } from '@/lib/land';
import { LAYER_BYTES, LAYER_SIDE, type StreetMap } from '@/lib/landscape/buildings/street-map-format';
import { outlinesOf } from '@/lib/landscape/drape';
import { GRAIN_SIDE } from '@/lib/landscape/ground/grain';
import type { GroundMap } from '@/lib/landscape/ground/ground-map';
import type { GroundMask } from '@/lib/solvers';
import { centreOf, depthOf, widthOf, type Grid } from '@/lib/terrain/height-field';
import { TOP_DENSITY, ZONE_COLOURS } from '../../core/colours';
import { MIPMAPPED, SMOOTH, TILED } from '../../core/gpu';
import type { DrapedPhoto, Tint } from '../../core/scenery';

const ZONE_MAP_SIDE = 2048;

export interface GroundTexture {
  texture: Texture;
  /** From metres about the terrain's centre to the texture's coordinates: a scale, then an offset. */
  fit: [number, number, number, number];
}

export function landTexture(terrain: Grid, { texels, width, height }: GroundMap): GroundTexture {
  const texture = Object.assign(new DataTexture(texels, width, height), MIPMAPPED);
  return { texture, fit: fitOf(terrain, terrain, width, height) };
}

export function solidTexture(solid: Uint8Array, { width, height }: GroundMap): Texture {
  return Object.assign(new DataTexture(solid, width, height, RedFormat), SMOOTH);
}

export function grainTexture(texels: Uint8Array): Texture {
  const texture = new DataTexture(texels, GRAIN_SIDE, GRAIN_SIDE);
  return Object.assign(texture, MIPMAPPED, TILED);
}

export function maskTexture(terrain: Grid, mask: GroundMask): GroundTexture {
  const { cells, columns, rows } = mask;
  const texture = Object.assign(new DataTexture(cells, columns, rows, RedFormat), SMOOTH);
  return { texture, fit: fitOf(terrain, mask, columns, rows) };
}

export function densityTexture(terrain: Grid, map: PopulationMap): GroundTexture {
  const cells = Uint8Array.from(map.people, (people) =>
    Math.round(255 * Math.sqrt(Math.min(1, densityOf(people, map) / TOP_DENSITY))),
  );
  return maskTexture(terrain, { ...map, cells });
}

export function photoTexture(terrain: Grid, photo: DrapedPhoto): GroundTexture {
  const { bitmap, west, south, east, north } = photo;
  const centre = centreOf(terrain);
  // Its first row is the northernmost.
  const [scaleX, scaleY] = [1 / (east - west), 1 / (south - north)];
  return {
    texture: Object.assign(new Texture(bitmap), MIPMAPPED, { flipY: false }),
    fit: [scaleX, scaleY, (centre.x - west) * scaleX, (centre.y - north) * scaleY],
  };
}

export function streetTextures(
  terrain: Grid,
  { tiles, layers, columns, rows, tileSize }: StreetMap,
): Record<'tiles' | 'layers', Texture> & Pick<GroundTexture, 'fit'> {
  const layerCount = layers.length / LAYER_BYTES;
  return {
    tiles: Object.assign(new DataTexture(tiles, columns, rows, RedFormat), { needsUpdate: true }),
    layers: Object.assign(new DataArrayTexture(layers, LAYER_SIDE, LAYER_SIDE, layerCount), MIPMAPPED),
    fit: [1 / tileSize, 1 / tileSize, widthOf(terrain) / 2 / tileSize, depthOf(terrain) / 2 / tileSize],
  };
}

export function zoneTexture(terrain: Grid, zones: readonly Zone[], tints: readonly Tint[]): GroundTexture {
  const side = ZONE_MAP_SIDE;
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.translate(0.5, 0.5);
    pen.scale((side - 1) / widthOf(terrain), (side - 1) / depthOf(terrain));
    paintTints(pen, terrain, tints);
    Object.assign(pen, { globalAlpha: 0.38, lineCap: 'round', lineJoin: 'round' });
    for (const zone of zones) paintZone(pen, terrain, zone);
  }
  const texture = Object.assign(new CanvasTexture(canvas), { flipY: false, premultiplyAlpha: true });
  return { texture, fit: fitOf(terrain, terrain, side, side) };
}

/** They are painted opaque and then thinned together, so that one does not show through the next. */
function paintTints(pen: CanvasRenderingContext2D, terrain: Grid, tints: readonly Tint[]): void {
  const fillAll = (): void => pen.fillRect(0, 0, widthOf(terrain), depthOf(terrain));
  for (const { geometry, colour } of tints) {
    pen.fillStyle = colour;
    if (geometry) trace(pen, terrain, geometry);
    if (geometry) pen.fill('evenodd');
    else fillAll();
  }
  Object.assign(pen, { globalCompositeOperation: 'destination-in', globalAlpha: 0.5 });
  if (tints.length > 0) fillAll();
  pen.globalCompositeOperation = 'source-over';
}

function trace(pen: CanvasRenderingContext2D, { west, south }: Grid, geometry: Zone['geometry']): void {
  pen.beginPath();
  for (const line of outlinesOf(geometry))
    line.forEach(({ x, y }, index) => pen[index === 0 ? 'moveTo' : 'lineTo'](x - west, y - south));
}

function paintZone(pen: CanvasRenderingContext2D, terrain: Grid, zone: Zone): void {
  const { rule, geometry, width } = zone;
  pen.fillStyle = pen.strokeStyle = ZONE_COLOURS[rule];
  trace(pen, terrain, geometry);
  if (geometry.type === 'Polygon') return pen.fill('evenodd');
  // A canvas ignores a width of 0, and would keep the last zone's.
  if (!width) return;
  pen.lineWidth = width;
  pen.stroke();
}

/** For a texture whose outermost pixels' centres lie on the edges of `covered`. */
function fitOf(terrain: Grid, covered: Grid, width: number, height: number): GroundTexture['fit'] {
  const centre = centreOf(terrain);
  const scaleX = (width - 1) / width / (widthOf(covered) || 1);
  const scaleY = (height - 1) / height / (depthOf(covered) || 1);
  return [
    scaleX,
    scaleY,
    (centre.x - covered.west) * scaleX + 0.5 / width,
    (centre.y - covered.south) * scaleY + 0.5 / height,
  ];
}
