import { InputError } from '../../input-error';
import { MAX_CREDIT_LENGTH } from '../../terrain/terrain';

/** Terrarium tiles of 256 pixels, in Web Mercator. */
export interface TileSet {
  /** With {z}, {x} and {y}. It may hold a key, so no answer or log repeats it. */
  address: string;
  credit?: string;
}

/** The wording is what the set's sources require: github.com/tilezen/joerd, docs/attribution.md. */
const AWS_TERRAIN_TILES = {
  address: 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png',
  credit: [
    'Terrain Tiles by Mapzen, from the Registry of Open Data on AWS',
    'ArcticDEM terrain data DEM(s) were created from DigitalGlobe, Inc., imagery and funded under National Science Foundation awards 1043681, 1559691, and 1542736',
    'Australia terrain data © Commonwealth of Australia (Geoscience Australia) 2017',
    'Austria terrain data © offene Daten Österreichs – Digitales Geländemodell (DGM) Österreich',
    'Canada terrain data contains information licensed under the Open Government Licence – Canada',
    'Europe terrain data produced using Copernicus data and information funded by the European Union - EU-DEM layers',
    'Global ETOPO1 terrain data U.S. National Oceanic and Atmospheric Administration',
    'Mexico terrain data source: INEGI, Continental relief, 2016',
    'New Zealand terrain data Copyright 2011 Crown copyright (c) Land Information New Zealand and the New Zealand Government (All rights reserved)',
    'Norway terrain data © Kartverket',
    'United Kingdom terrain data © Environment Agency copyright and/or database right 2015. All rights reserved',
    'United States 3DEP (formerly NED) and global GMTED2010 and SRTM terrain data courtesy of the U.S. Geological Survey.',
  ].join('; '),
};

/** The set that the server's environment names, or none where tiles are off. */
export function tileSetOf({
  TRASA_TILES,
  TRASA_TILES_CREDIT,
}: Record<string, string | undefined>): TileSet | undefined {
  const address = TRASA_TILES || AWS_TERRAIN_TILES.address;
  if (address.toLowerCase() === 'off') return undefined;
  const isTemplate = ['{z}', '{x}', '{y}'].every((part) => address.includes(part));
  if (!isTemplate || !/^https?:\/\/[^/@]+\//i.test(address) || !URL.canParse(address)) {
    throw new InputError(
      'TRASA_TILES must be "off", or an http or https address with {z}, {x} and {y} and no user name.',
    );
  }
  if (address === AWS_TERRAIN_TILES.address) return AWS_TERRAIN_TILES;
  if ((TRASA_TILES_CREDIT?.length ?? 0) > MAX_CREDIT_LENGTH)
    throw new InputError(`TRASA_TILES_CREDIT must be ${MAX_CREDIT_LENGTH} characters or fewer.`);
  return { address, credit: TRASA_TILES_CREDIT || undefined };
}
