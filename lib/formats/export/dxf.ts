import { Colors, DxfWriter, Units } from '@tarikjabiri/dxf';
import { stretchesOf } from '../../landscape/drape';
import { isGeographic } from '../../terrain/crs';
import { toSource, type ExportFormat } from './drawing';

const COLOURS = { road: Colors.Red, tunnel: Colors.Magenta, bridge: Colors.Cyan };

/** Each route's centreline as 3D polylines, on a layer for each kind. */
export const DXF: ExportFormat = {
  label: 'DXF',
  extension: '.dxf',
  mediaType: 'image/vnd.dxf',
  write({ terrain: { frame }, routes }) {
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
    return `${dxf.stringify()}\n`;
  },
};
