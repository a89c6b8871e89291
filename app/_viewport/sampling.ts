import { LinearFilter, LinearMipmapLinearFilter, RepeatWrapping } from 'three';

// How a texture is read. Assign these to a new one.
export const SMOOTH = { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true };
export const MIPMAPPED = { ...SMOOTH, minFilter: LinearMipmapLinearFilter, generateMipmaps: true };
export const TILED = { wrapS: RepeatWrapping, wrapT: RepeatWrapping };
