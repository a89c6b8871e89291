import { InputError } from '../../input-error';
import { COLOUR_ENCODINGS } from '../../scenario/records/import-settings';
import { WEB_MERCATOR } from '../../terrain/crs';
import { heightRange } from '../../terrain/height-field';
import { heldRaster, type Raster } from '../../terrain/raster';
import { northUp, type ElevationFormat, type Source } from './format';
import { isBmp, isPng, isRaw, readPicture, type Picture } from './pictures';

export const DECODERS = {
  terrarium: (colour: number): number => colour / 256 - 32768,
  'terrain-rgb': (colour: number): number => colour / 10 - 10_000,
};
/** Of the Web Mercator square, m. */
const WORLD = 2 * Math.PI * 6_378_137;

/** Grey heightmaps, and tiles whose colours encode heights. */
export const HEIGHTMAP: ElevationFormat = {
  name: 'a PNG, BMP or RAW heightmap',
  matches: (file) => isPng(file) || isBmp(file) || isRaw(file),
  async read(source) {
    const picture = await source.decodeOnce((bytes) => readPicture({ name: source.name, bytes }));
    const isGrey = !source.overrides.encoding && isAllGrey(picture);
    const placement = placementOf(source, picture, isGrey);
    const values = isGrey ? greyHeights(source, picture) : colourHeights(source, picture);
    const { columns, rows } = picture;
    return heldRaster({ columns, rows, values, verticalUnit: 1, ...placement });
  },
};

function placementOf(
  { name, overrides, note }: Source,
  { columns, rows }: Picture,
  isGrey: boolean,
): Pick<Raster, 'origin' | 'columnStep' | 'rowStep' | 'crs'> {
  const { width } = overrides;
  if (width) return { ...northUp(0, ((rows - 1) * width) / (columns - 1), width / (columns - 1)), crs: null };
  const [zoom, x, y] =
    /(?:^|\D)(\d\d?)[_/\\-](\d+)[_/\\-](\d+)(?:@2x)?\.\w+$/.exec(name)?.slice(1).map(Number) ?? [];
  if (isGrey || columns !== rows || !(zoom <= 24 && x < 2 ** zoom && y < 2 ** zoom)) {
    throw new InputError(
      `A picture does not say how large it is. Give its width in metres${isGrey ? ', and its lowest and highest heights' : ''}.`,
    );
  }
  note('It was placed by the zoom, column and row of the map tile in its name.');
  const cell = WORLD / 2 ** zoom / columns;
  return {
    ...northUp((x * columns + 0.5) * cell - WORLD / 2, WORLD / 2 - (y * rows + 0.5) * cell, cell),
    crs: WEB_MERCATOR,
  };
}

function greyHeights({ overrides: { minHeight, maxHeight } }: Source, picture: Picture): Float32Array {
  if (minHeight === undefined || maxHeight === undefined) {
    throw new InputError('A grey picture does not say how high it is. Give its lowest and highest heights.');
  }
  if (maxHeight < minHeight) throw new InputError('Its highest height must not be below its lowest.');
  const shades = eachPixel(picture, (at) => picture.samples[at]);
  const { min, max } = heightRange({ heights: shades });
  return shades.map((shade) => minHeight + ((maxHeight - minHeight) * (shade - min)) / (max - min || 1));
}

function colourHeights({ overrides, note }: Source, picture: Picture): Float32Array {
  if (picture.channels < 3) throw new InputError('It is grey, so its colours encode no heights.');
  const colours = coloursOf(picture);
  const { min, max } = heightRange({ heights: colours });
  // No colour is a height on Earth in both encodings.
  const fitting = COLOUR_ENCODINGS.find(
    (each) => DECODERS[each](min) > -11_000 && DECODERS[each](max) < 9000,
  );
  const encoding = overrides.encoding ?? fitting;
  if (!encoding)
    throw new InputError(
      'It is a colour picture whose colours are neither Terrarium nor Terrain-RGB heights.',
    );
  if (!overrides.encoding)
    note(`Its colours were read as ${encoding === 'terrarium' ? 'Terrarium' : 'Terrain-RGB'} heights.`);
  return colours.map(DECODERS[encoding]);
}

/** Each pixel's red, green and blue as one number. */
export function coloursOf(picture: Picture): Float32Array {
  const { samples } = picture;
  return eachPixel(picture, (at) => 65_536 * samples[at] + 256 * samples[at + 1] + samples[at + 2]);
}

function isAllGrey({ channels, samples }: Picture): boolean {
  for (let at = 0; channels >= 3 && at < samples.length; at += channels) {
    if (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2]) return false;
  }
  return true;
}

/** A transparent pixel is a hole. */
function eachPixel(
  { columns, rows, channels, samples }: Picture,
  valueAt: (first: number) => number,
): Float32Array {
  return new Float32Array(columns * rows).map((_, pixel) =>
    channels % 2 === 0 && samples[(pixel + 1) * channels - 1] === 0 ? NaN : valueAt(pixel * channels),
  );
}
