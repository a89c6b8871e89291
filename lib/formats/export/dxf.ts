import { Colors, DxfWriter, PolylineFlags, Units, VertexFlags } from '@tarikjabiri/dxf';
import { stretchesOf } from '../../landscape/drape';
import { edgeLinesOf, invertOf } from '../../road';
import { oneLine } from '../../scenario/records/name';
import { footprintIn, hasFullSection, type ExportFormat } from './drawing';

const COLOURS = {
  road: Colors.Red,
  tunnel: Colors.Magenta,
  bridge: Colors.Cyan,
  lanes: Colors.White,
  shoulder: Colors.White,
  berm: Colors.Yellow,
  ditch: Colors.Blue,
  toe: Colors.Green,
  footprint: Colors.Yellow,
  culvert: Colors.Blue,
};
/** Metres. */
const NAME_HEIGHT = 10;
const METRES_A_DEGREE = 111_000;
/** Values of $INSUNITS. The library has none for the survey foot. */
const UNITS: Record<string, number | undefined> = { m: Units.Meters, ft: Units.Feet, 'us-ft': 21 };

/** Each route's centreline and a design's edges as 3D polylines, on a layer for each kind, and each site as a named point. */
export const DXF: ExportFormat = {
  label: 'DXF',
  extension: '.dxf',
  mediaType: 'image/vnd.dxf',
  usual: 'source',
  write({ terrain, routes, sites = [] }, { unit, unitName, isInDegrees, description, place }) {
    const dxf = new DxfWriter();
    dxf.setUnits((isInDegrees ? undefined : UNITS[unitName]) ?? Units.Unitless);
    // A drawing has no place for its system but its custom properties.
    dxf.setVariable('$LASTSAVEDBY', { 1: 'Trasa' });
    dxf.setVariable('$CUSTOMPROPERTYTAG', { 1: 'Coordinates' });
    dxf.setVariable('$CUSTOMPROPERTY', { 1: oneLine(description) });
    const layers = new Set<string>();
    routes.forEach((route, index) => {
      const { design } = route;
      const edges =
        design && hasFullSection(route)
          ? edgeLinesOf(terrain.field, design.standard, design.road.stations)
          : [];
      const lines = [
        ...stretchesOf(route.points),
        ...edges.map(({ part, points }) => ({ kind: part, points })),
        ...footprintIn(terrain, route).map((points) => ({ kind: 'footprint' as const, points })),
        ...(design?.road.crossings ?? []).flatMap((crossing) =>
          crossing.culvert ? { kind: 'culvert' as const, points: invertOf(crossing, crossing.culvert) } : [],
        ),
      ];
      for (const { kind, points } of lines) {
        // The number keeps apart two routes whose names differ only in what a layer's name cannot hold.
        const layerName = `${index + 1} ${route.name.replace(/[^\p{L}\p{N} _.-]/gu, '_')} ${kind}`;
        if (!layers.has(layerName)) dxf.addLayer(layerName, COLOURS[kind], 'Continuous');
        layers.add(layerName);
        dxf.addPolyline3D(
          points.map((point) => ({ point: place(point), flags: VertexFlags.Polyline3dVertex })),
          { layerName, flags: PolylineFlags.Polyline3D },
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
