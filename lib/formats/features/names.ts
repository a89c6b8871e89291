// Apart from the readers, so that a page can tell a vector file without loading them.

/** What GDAL reads for Trasa. A file geodatabase is a folder, and its first table stands for it. */
export const GDAL_VECTOR_NAME =
  /(\.(gpkg|fgb|gml|tab|mif|sqlite|dxf|dgn|topojson|geojson[ls]|ndjson)|a00000001\.gdbtable)$/i;

/** These can hold nothing but features. */
export function isOnlyVectorName(name: string): boolean {
  return (
    /\.((geo)?json|km[lz]|gpx|shp)$/i.test(name) ||
    (GDAL_VECTOR_NAME.test(name) && !/\.(gpkg|gdbtable)$/i.test(name))
  );
}

export function isVectorName(name: string): boolean {
  return isOnlyVectorName(name) || GDAL_VECTOR_NAME.test(name) || /\.(xml|shx|dbf|[ct]sv|txt)$/i.test(name);
}
