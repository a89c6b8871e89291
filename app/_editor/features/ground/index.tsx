import { LandPlot, Pickaxe, Stone } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { inspectedLines, inspectedRules } from '@/lib/editor/inspected';
import type { AreaGeometry } from '@/lib/land';
import { extentsOf, footprintOf } from '@/lib/road';
import {
  FOOTPRINT_COLOUR,
  GEOLOGY_EDGE_COLOUR,
  materialColour,
  PARCEL_COLOURS,
  ZoneLayer,
  type Tint,
} from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { GeologyList, MaterialList } from './GeologyList';
import { ParcelList } from './ParcelList';
import { PitList, PitPins } from './Pits';

/** Geology, land and pits. They are drawn while their tab is shown, as they would hide the landscape. */
export const GROUND: Feature = {
  tab: { id: 'ground', label: 'Ground', name: 'Ground, land and pits' },
  panels: {
    ground: () => (
      <>
        <GeologyList />
        <MaterialList />
        <ParcelList />
        <PitList />
      </>
    ),
  },
  toolIcons: { geology: Stone, parcel: LandPlot, pit: Pickaxe },
  Layers: GroundLayers,
  Pins: PitPins,
  useScenery: useTints,
};

/** Each area has the colour of its top layer. */
function useTints(): { tints?: Tint[] } {
  const geology = useEditorState((state) => (state.tab === 'ground' ? state.scenario.geology : undefined));
  const materials = useEditorState((state) => state.scenario.materials);
  const tints = useMemo(
    () =>
      geology?.map(({ geometry, layers }) => ({
        geometry,
        colour: materialColour(materials, layers[0].material),
      })),
    [geology, materials],
  );
  return { tints };
}

function GroundLayers(): ReactNode {
  const isShown = useEditorState((state) => state.tab === 'ground');
  return (
    isShown && (
      <>
        <Outlines />
        <Footprint />
      </>
    )
  );
}

function Outlines(): ReactNode {
  const geology = useEditorState((state) => state.scenario.geology);
  const parcels = useEditorState((state) => state.scenario.parcels);
  const [layers, land, forests] = useMemo(
    () =>
      [geology, parcels?.filter(({ forest }) => !forest), parcels?.filter(({ forest }) => forest)].map(
        (areas = []) => areas.flatMap(({ geometry }) => geometry ?? []),
      ),
    [geology, parcels],
  );
  return (
    <>
      <ZoneLayer shapes={layers} colour={GEOLOGY_EDGE_COLOUR} dashed />
      <ZoneLayer shapes={land} colour={PARCEL_COLOURS.land} />
      <ZoneLayer shapes={forests} colour={PARCEL_COLOURS.forest} />
    </>
  );
}

function Footprint(): ReactNode {
  const { field } = useEditor().landscape;
  const lines = useEditorState(inspectedLines);
  const standard = useEditorState((state) => inspectedRules(state)?.design?.standard);
  const shapes = useMemo(
    () =>
      lines
        .flatMap(({ road }) =>
          road && standard ? footprintOf(road.stations, extentsOf(field, standard, road)) : [],
        )
        .map((ring): AreaGeometry => ({ type: 'Polygon', coordinates: [ring.map(({ x, y }) => [x, y])] })),
    [field, lines, standard],
  );
  return <ZoneLayer shapes={shapes} colour={FOOTPRINT_COLOUR} />;
}
