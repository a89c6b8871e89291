import { CSV } from './csv';
import type { ExportFormat } from './drawing';
import { DXF } from './dxf';
import { GEOJSON, GPX, KML } from './geographic';
import { GLTF } from './gltf';
import { LANDXML } from './landxml';
import { WORKBOOK } from './workbook';

export const EXPORT_FORMATS: readonly ExportFormat[] = [LANDXML, DXF, CSV, GEOJSON, KML, GPX, GLTF, WORKBOOK];
