import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8, zipSync, type Zippable } from 'fflate';
import { z } from 'zod';
import { InputError, isInputError } from '../input-error';
import { SHA256_HEX } from '../scenario/input-hash';
import { photoSchema } from '../scenario/records/head';
import type { ScenarioContent } from '../scenario/scenario';
import { validate } from '../scenario/validate';
import { readJson } from './json';
import { checkVersion, contentOf, readScenarioFile, writeScenarioFile } from './scenario-file';
import { checkPicture } from './stored/picture';
import { storedResultSchema, type StoredResult } from './stored/result';
import { splitTerrain } from './stored/terrain';
import { isZip, unzip } from './zip';

type Bytes = Uint8Array<ArrayBuffer>;

/** What a .trasa file holds. */
export interface Bundle {
  content: ScenarioContent;
  /** As it is stored, byte for byte: its hash is part of every input hash. */
  terrain: Bytes;
  /** By input hash. */
  results: Record<string, StoredResult>;
  /** That of the content's photo, as it is stored. */
  picture?: Bytes;
}

const FORMAT = 'trasa-bundle';
const VERSION = 1;
const [MANIFEST, SCENARIO, RESULTS] = ['trasa.json', 'scenario.json', 'results.json'];
export const BUNDLED_TERRAIN = 'terrain.bin';
const MAX_BUNDLE_MEGABYTES = 400;
export const MAX_RESULTS_MEGABYTES = 64;

export const resultsSchema = z.record(z.string().regex(SHA256_HEX), storedResultSchema);
const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });
const manifestSchema = z.strictObject({ ...envelopeSchema.shape, photo: photoSchema.optional() });

export function contentHash(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

export function writeBundle({ content, terrain, results, picture }: Bundle): Bytes {
  const files: Zippable = {
    [MANIFEST]: strToU8(
      `${JSON.stringify({ format: FORMAT, version: VERSION, photo: content.photo }, null, 2)}\n`,
    ),
    [SCENARIO]: strToU8(writeScenarioFile(content, BUNDLED_TERRAIN)),
    [RESULTS]: strToU8(`${JSON.stringify(results)}\n`),
    // These two are packed already.
    [BUNDLED_TERRAIN]: [terrain, { level: 0 }],
  };
  if (picture) files[checkPicture(picture).replace('image/', 'photo.')] = [picture, { level: 0 }];
  return zipSync(files) as Bytes;
}

/** Call it before a file is read into memory. */
export function checkBundleSize(size: number): void {
  if (size > MAX_BUNDLE_MEGABYTES * 2 ** 20)
    throw new InputError(`It is larger than the limit of ${MAX_BUNDLE_MEGABYTES} MB.`);
}

/** The terrain's heights stay packed, so only its header has been read. */
export function readBundle(zip: Bytes): Bundle {
  const files = filesOf(zip);
  const read = <Value>(name: string, parse: (bytes: Bytes) => Value): Value => {
    const bytes = files.get(name.toLowerCase());
    if (!bytes) throw new InputError(`It lacks ${name}.`);
    try {
      if (name.endsWith('.json') && bytes.length > MAX_RESULTS_MEGABYTES * 2 ** 20)
        throw new InputError(`It is larger than the limit of ${MAX_RESULTS_MEGABYTES} MB.`);
      return parse(bytes);
    } catch (error) {
      throw isInputError(error) ? new InputError(`In ${name}: ${error.message}`, { cause: error }) : error;
    }
  };

  const { version } = read(MANIFEST, (bytes) => validate(envelopeSchema, readJson(bytes)));
  checkVersion(version, VERSION);
  const { photo } = read(MANIFEST, (bytes) => validate(manifestSchema, readJson(bytes)));
  const file = read(SCENARIO, readScenarioFile);
  if (file.terrain.generator || file.terrain.file !== BUNDLED_TERRAIN)
    throw new InputError(`In ${SCENARIO}: terrain.file must be "${BUNDLED_TERRAIN}".`);
  const { terrain, header } = read(BUNDLED_TERRAIN, (bytes) => ({ terrain: bytes, ...splitTerrain(bytes) }));
  const content = { ...contentOf(file, header.frame), photo };
  const results = read(RESULTS, (bytes) => validate(resultsSchema, readJson(bytes)));
  if (!photo) return { content, terrain, results };

  const [, picture] =
    [...files].find(([name, bytes]) => name.startsWith('photo.') && contentHash(bytes) === photo.pictureId) ??
    [];
  if (!picture) throw new InputError(`It lacks the picture of the photo that ${MANIFEST} names.`);
  checkPicture(picture);
  return { content, terrain, results, picture };
}

/** By name in lower case, from the folder that holds the manifest: zipping a folder again adds one on top. */
function filesOf(zip: Bytes): Map<string, Bytes> {
  if (zip.length === 0) throw new InputError('It is empty.');
  if (!isZip(zip)) throw new InputError('It is not a .trasa file, which is a zip.');
  const entries = unzip(zip);
  const paths = entries.map(({ name }) => name.replaceAll('\\', '/').toLowerCase());
  const manifests = paths.filter((path) => path.split('/').at(-1) === MANIFEST);
  if (manifests.length === 0)
    throw new InputError(`It is a zip, but not a .trasa file: it lacks ${MANIFEST}.`);
  if (manifests.length > 1)
    throw new InputError(`It holds ${manifests.length} scenarios. Zip each by itself.`);
  const folder = manifests[0].slice(0, -MANIFEST.length);
  return new Map(
    paths.flatMap((path, index) =>
      path.startsWith(folder) ? [[path.slice(folder.length), entries[index].bytes]] : [],
    ),
  );
}
