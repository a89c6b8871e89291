import { zlibSync } from 'fflate';
import { z } from 'zod';
import { InputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import { MAX_CREDIT_LENGTH, MAX_SAMPLES, type Terrain } from '../../terrain/terrain';
import { TIE_SIDE } from '../../terrain/tie-points';

// "TRSA", the header's length (uint32, little-endian), the header as JSON, then the heights under zlib.
// The float32 heights are split into four planes, lowest byte first: like bytes side by side pack far better.
const MAGIC = 'TRSA';
const VERSION = 1;
const HEADER_START = 8;
const PLANES = 4;
/** Deflate expands at most a thousandfold, so a lying header costs 64 MB at most before it is caught. */
const INFLATE_STEP = 65_536;

const box = z
  .object({ west: z.number(), south: z.number(), east: z.number(), north: z.number() })
  .refine(({ west, south, east, north }) => west < east && south < north);

const local = z.object({
  utm: z.union([z.int().min(32601).max(32660), z.int().min(32701).max(32760)]),
  ties: z.object({
    box,
    points: z.array(z.object({ x: z.number(), y: z.number() })).length(TIE_SIDE ** 2),
    residual: z.number(),
  }),
  shift: z.object({ datum: z.string(), accuracy: z.number().nullable(), needsGrid: z.boolean() }).optional(),
});

const crs: z.ZodType<Crs> = z.object({
  name: z.string(),
  definition: z.string(),
  unit: z.number().positive(),
  wkt: z.string().optional(),
  local: local.optional(),
});

const headerSchema = z
  .object({
    version: z.literal(VERSION),
    columns: z.int().min(2),
    rows: z.int().min(2),
    spacing: z.number().positive(),
    west: z.number(),
    south: z.number(),
    frame: z.object({
      crs: crs.nullable(),
      sourceCrs: crs.nullable(),
      credit: z.string().max(MAX_CREDIT_LENGTH).optional(),
    }),
  })
  .refine(({ columns, rows }) => columns * rows <= MAX_SAMPLES);

type Header = z.infer<typeof headerSchema>;

export function isStoredTerrain(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export function encodeTerrain(terrain: Terrain): Uint8Array<ArrayBuffer> {
  return withHeader(terrain, zlibSync(planesOf(terrain.field.heights), { level: 3 }));
}

/** With a zlib of the caller's, such as one that runs on another thread. */
export async function encodeTerrainWith(
  terrain: Terrain,
  deflate: (bytes: Uint8Array) => Promise<Uint8Array>,
): Promise<Uint8Array<ArrayBuffer>> {
  return withHeader(terrain, await deflate(planesOf(terrain.field.heights)));
}

function planesOf(heights: Float32Array): Uint8Array {
  const words = new Uint32Array(heights.buffer, heights.byteOffset, heights.length);
  const planes = new Uint8Array(PLANES * words.length);
  for (let plane = 0; plane < PLANES; plane++) {
    for (let i = 0; i < words.length; i++) planes[plane * words.length + i] = words[i] >>> (8 * plane);
  }
  return planes;
}

function withHeader({ field, frame }: Terrain, packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const { columns, rows, spacing, west, south } = field;
  const header: Header = { version: VERSION, columns, rows, spacing, west, south, frame };
  const headerBytes = new TextEncoder().encode(JSON.stringify(header));
  const bytes = new Uint8Array(HEADER_START + headerBytes.length + packed.length);
  bytes.set(new TextEncoder().encode(MAGIC));
  new DataView(bytes.buffer).setUint32(MAGIC.length, headerBytes.length, true);
  bytes.set(headerBytes, HEADER_START);
  bytes.set(packed, HEADER_START + headerBytes.length);
  return bytes;
}

export async function decodeTerrain(bytes: Uint8Array): Promise<Terrain> {
  const { header, packed } = splitTerrain(bytes);
  const { columns, rows, spacing, west, south, frame } = header;
  const heights = new Float32Array(columns * rows);
  const unpacked = new Uint8Array(heights.buffer);
  let inflated = 0;
  const joinPlanes = new WritableStream<Uint8Array>({
    write(chunk) {
      if (inflated + chunk.length > unpacked.length) throw damaged();
      placePlaneBytes(unpacked, inflated, chunk);
      inflated += chunk.length;
    },
  });
  try {
    await inSteps(packed).pipeThrough(new DecompressionStream('deflate')).pipeTo(joinPlanes);
  } catch {
    throw damaged();
  }
  if (inflated < unpacked.length) throw damaged();
  return { field: { columns, rows, spacing, west, south, heights }, frame };
}

function inSteps(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(stream) {
      if (at >= bytes.length) return stream.close();
      stream.enqueue(bytes.subarray(at, (at += INFLATE_STEP)) as BufferSource);
    },
  });
}

/** `start` is where the chunk stands among all the planes. It may run on into the next plane. */
function placePlaneBytes(unpacked: Uint8Array, start: number, chunk: Uint8Array): void {
  const samples = unpacked.length / PLANES;
  const [plane, first] = [Math.floor(start / samples), start % samples];
  const count = Math.min(chunk.length, samples - first);
  for (let i = 0, at = PLANES * first + plane; i < count; i++, at += PLANES) unpacked[at] = chunk[i];
  if (count < chunk.length) placePlaneBytes(unpacked, start + count, chunk.subarray(count));
}

/** Checks the header, and leaves the heights packed. */
export function splitTerrain(bytes: Uint8Array): { header: Header; packed: Uint8Array } {
  try {
    if (!isStoredTerrain(bytes)) throw damaged();
    const end = HEADER_START + new DataView(bytes.buffer, bytes.byteOffset).getUint32(MAGIC.length, true);
    const header = headerSchema.parse(
      JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER_START, end))),
    );
    return { header, packed: bytes.subarray(end) };
  } catch {
    throw damaged();
  }
}

function damaged(): InputError {
  return new InputError('The terrain is damaged, or was stored by a newer Trasa.');
}
