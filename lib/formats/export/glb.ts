/** Triangles with y up, and a linear colour for each vertex. */
export interface Model {
  name: string;
  positions: Float32Array;
  indices: Uint32Array;
  colours: Float32Array;
}

const enum Gl {
  UnsignedInt = 5125,
  Float = 5126,
  VertexBuffer = 34962,
  IndexBuffer = 34963,
}

/** A binary glTF 2.0 file with a node for each model. */
export function encodeGlb(
  models: readonly Model[],
  extras: object,
  copyright?: string,
): Uint8Array<ArrayBuffer> {
  const arrays = models.flatMap(({ positions, colours, indices }) => [positions, colours, indices]);
  let byteLength = 0;
  const bufferViews = arrays.map((array) => {
    const target = array instanceof Uint32Array ? Gl.IndexBuffer : Gl.VertexBuffer;
    const view = { buffer: 0, byteOffset: byteLength, byteLength: array.byteLength, target };
    byteLength += array.byteLength;
    return view;
  });
  const accessors = arrays.map((array, bufferView) =>
    array instanceof Uint32Array
      ? { bufferView, componentType: Gl.UnsignedInt, type: 'SCALAR', count: array.length }
      : { bufferView, componentType: Gl.Float, type: 'VEC3', count: array.length / 3, ...boundsOf(array) },
  );
  const json = JSON.stringify({
    asset: { version: '2.0', generator: 'Trasa', copyright, extras },
    scene: 0,
    scenes: [{ nodes: [...models.keys()] }],
    nodes: models.map(({ name }, mesh) => ({ name, mesh })),
    meshes: models.map((_, index) => ({
      primitives: [
        { attributes: { POSITION: 3 * index, COLOR_0: 3 * index + 1 }, indices: 3 * index + 2, material: 0 },
      ],
    })),
    materials: [{ doubleSided: true, pbrMetallicRoughness: { metallicFactor: 0 } }],
    accessors,
    bufferViews,
    buffers: [{ byteLength }],
  });

  const text = new TextEncoder().encode(json);
  const textLength = 4 * Math.ceil(text.length / 4);
  const file = new Uint8Array(28 + textLength + byteLength);
  const view = new DataView(file.buffer);
  const writeWords = (at: number, ...words: number[]): void =>
    words.forEach((word, index) => view.setUint32(at + 4 * index, word, true));
  // "glTF", its version and length; then the chunks "JSON" and "BIN", each after its length.
  writeWords(0, 0x46546c67, 2, file.length, textLength, 0x4e4f534a);
  file.fill(0x20, 20, 20 + textLength).set(text, 20);
  writeWords(20 + textLength, byteLength, 0x004e4942);
  arrays.forEach((array, index) =>
    file.set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
      28 + textLength + bufferViews[index].byteOffset,
    ),
  );
  return file;
}

function boundsOf(triples: Float32Array): { min: number[]; max: number[] } {
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  triples.forEach((value, at) => {
    min[at % 3] = Math.min(min[at % 3], value);
    max[at % 3] = Math.max(max[at % 3], value);
  });
  return { min, max };
}
