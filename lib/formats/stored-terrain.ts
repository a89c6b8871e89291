import { Unzlib, zlibSync } from 'fflate';
import { z } from 'zod';
import { InputError } from '../input-error';
import { MAX_SAMPLES, type Terrain } from '../terrain/terrain';

// "TRSA", the header's length (uint32, little-endian), the header as JSON, then the heights under zlib.
// The float32 heights are split into four planes, lowest byte first: like bytes side by side pack far better.
const MAGIC = 'TRSA';
const VERSION = 1;
const HEADER_START = 8;
const PLANES = 4;
/** Deflate expands at most a thousandfold, so a lying header costs 16 MB at most before it is caught. */
const INFLATE_STEP = 16_384;

const crs = z.object({ name: z.string(), definition: z.string(), unit: z.number().positive() }).nullable();
const headerSchema = z
  .object({
    version: z.literal(VERSION),
    columns: z.int().min(2),
    rows: z.int().min(2),
    spacing: z.number().positive(),
    west: z.number(),
    south: z.number(),
    frame: z.object({ crs, sourceCrs: crs }),
  })
  .refine(({ columns, rows }) => columns * rows <= MAX_SAMPLES);

type Header = z.infer<typeof headerSchema>;

export function encodeTerrain({ field, frame }: Terrain): Uint8Array<ArrayBuffer> {
  const { columns, rows, spacing, west, south, heights } = field;
  const header: Header = { version: VERSION, columns, rows, spacing, west, south, frame };
  const headerBytes = new TextEncoder().encode(JSON.stringify(header));
  const words = new Uint32Array(heights.buffer, heights.byteOffset, heights.length);
  const planes = new Uint8Array(PLANES * words.length);
  for (let plane = 0; plane < PLANES; plane++) {
    for (let i = 0; i < words.length; i++) planes[plane * words.length + i] = words[i] >>> (8 * plane);
  }
  const packed = zlibSync(planes, { level: 3 });

  const bytes = new Uint8Array(HEADER_START + headerBytes.length + packed.length);
  bytes.set(new TextEncoder().encode(MAGIC));
  new DataView(bytes.buffer).setUint32(MAGIC.length, headerBytes.length, true);
  bytes.set(headerBytes, HEADER_START);
  bytes.set(packed, HEADER_START + headerBytes.length);
  return bytes;
}

export function decodeTerrain(bytes: Uint8Array): Terrain {
  const { header, packed } = splitTerrain(bytes);
  const { columns, rows, spacing, west, south, frame } = header;
  const words = new Uint32Array(columns * rows);
  let plane = 0;
  let sample = 0;
  const inflater = new Unzlib((chunk) => {
    for (let i = 0; i < chunk.length; i++) {
      if (plane === PLANES) throw damaged();
      words[sample++] |= chunk[i] << (8 * plane);
      if (sample === words.length) [plane, sample] = [plane + 1, 0];
    }
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP) {
      inflater.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  } catch {
    throw damaged();
  }
  if (plane < PLANES) throw damaged();
  return { field: { columns, rows, spacing, west, south, heights: new Float32Array(words.buffer) }, frame };
}

/** Checks the header, and leaves the heights packed. */
export function splitTerrain(bytes: Uint8Array): { header: Header; packed: Uint8Array } {
  try {
    const text = new TextDecoder();
    if (text.decode(bytes.subarray(0, MAGIC.length)) !== MAGIC) throw damaged();
    const end = HEADER_START + new DataView(bytes.buffer, bytes.byteOffset).getUint32(MAGIC.length, true);
    const header = headerSchema.parse(JSON.parse(text.decode(bytes.subarray(HEADER_START, end))));
    return { header, packed: bytes.subarray(end) };
  } catch {
    throw damaged();
  }
}

function damaged(): InputError {
  return new InputError('The terrain is damaged, or was stored by a newer Trasa.');
}
