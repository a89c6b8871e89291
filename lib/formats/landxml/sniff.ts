/** Room for a declaration and a long comment before the root. */
const HEAD_BYTES = 16_384;

/** Goes by the root element, since LandXML shares its extension with other formats. */
export async function isLandXml(file: Blob): Promise<boolean> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  // Without its zeros, the markup of UTF-16 reads as ASCII.
  return /<(\w+:)?LandXML[\s>]/i.test(String.fromCharCode(...head.filter((byte) => byte !== 0)));
}
