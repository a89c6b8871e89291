import { Colors, DxfWriter, Units } from '@tarikjabiri/dxf';
import { stretchesOf } from '../../landscape/drape';
import { isGeographic } from '../../terrain/crs';
import { toSource, type ExportFormat } from './drawing';

const COLOURS = { road: Colors.Red, tunnel: Colors.Magenta, bridge: Colors.Cyan };
/** Metres. */
const NAME_HEIGHT = 10;
const METRES_A_DEGREE = 111_000;

/** Each route's centreline as 3D polylines, on a layer for each kind, and each site as a named point. */
export const DXF: ExportFormat = {
  label: 'DXF',
  extension: '.dxf',
  mediaType: 'image/vnd.dxf',
  write({ terrain: { frame }, routes, sites = [] }) {
    const { unit, place } = toSource(frame);
    const dxf = new DxfWriter();
    const isInDegrees = frame.sourceCrs && isGeographic(frame.sourceCrs);
    dxf.setUnits(isInDegrees ? Units.Unitless : unit === 1 ? Units.Meters : Units.Feet);
    const layers = new Set<string>();
    routes.forEach((route, index) => {
      for (const { kind, points } of stretchesOf(route.points)) {
        // The number keeps apart two routes whose names differ only in what a layer's name cannot hold.
        const layerName = `${index + 1} ${route.name.replace(/[^\p{L}\p{N} _.-]/gu, '_')} ${kind}`;
        if (!layers.has(layerName)) dxf.addLayer(layerName, COLOURS[kind], 'Continuous');
        layers.add(layerName);
        dxf.addPolyline3D(
          points.map((point) => ({ point: place(point) })),
          { layerName },
        );
      }
    });
    for (const kind of new Set(sites.map(({ kind }) => kind)))
      dxf.addLayer(`sites ${kind}`, Colors.Yellow, 'Continuous');
    for (const site of sites) {
      const [point, layerName] = [place(site), `sites ${site.kind}`];
      const height = isInDegrees ? NAME_HEIGHT / METRES_A_DEGREE : NAME_HEIGHT / unit;
      dxf.addPoint(point.x, point.y, point.z, { layerName });
      dxf.addText(point, height, site.name, { layerName });
    }
    return `${dxf.stringify()}\n`;
  },
};
