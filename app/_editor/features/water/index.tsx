import { useMemo, type ReactNode } from 'react';
import type { AreaGeometry } from '@/lib/land';
import { drawnHeight } from '@/lib/landscape/drape';
import { streamLines } from '@/lib/landscape/water/stream-lines';
import { streamsOn } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { DRAINAGE_NUMBERS, USUAL_DRAINAGE } from '@/lib/scenario/records/drainage';
import { Disclosure, NumberFields, useUnits } from '../../../_ui';
import { CATCHMENT_COLOUR, STREAM_COLOUR, Strokes, useLook, ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { useLand } from '../../parts/hooks';
import { Section } from '../../parts/Section';
import { RainfallField, selectLeastCatchment } from '../../parts/water';

/** Pixels, by class of stream. */
const WIDTHS = [1, 1.6, 2.4];
/** Metres: above the ground, so that a coarse level of detail does not bury them, and near which they fade. */
const [LIFT, GONE_WITHIN] = [1.5, 60];

/** The streams, catchments and lakes that the terrain shows, and the storm that crossings are sized for. */
export const WATER: Feature = { panels: { land: DrainagePanel }, Layers: WaterLayers };

function DrainagePanel(): ReactNode {
  const units = useUnits();
  const { doc } = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const hydrology = useEditorState((state) => state.hydrology);
  const least = useEditorState(selectLeastCatchment);
  const lakes = hydrology?.lakes.length ?? 0;
  return (
    <Section title="Streams and drainage">
      <p className="muted">
        {!hydrology && 'Finding the streams… '}
        With a rainfall, each stream that a design crosses gets a ford, a culvert or a bridge.
        {lakes > 0 && ` The terrain shows what looks like ${lakes === 1 ? 'a lake' : `${lakes} lakes`}.`}
        {hydrology &&
          hydrology.leastCatchment > least + 0.01 &&
          ` On this terrain no stream is found under ${units.amount(hydrology.leastCatchment, 'ha')}.`}
      </p>
      <RainfallField />
      <Disclosure title="Runoff and clearances">
        <NumberFields
          specs={DRAINAGE_NUMBERS}
          keys={keysOf(USUAL_DRAINAGE)}
          values={scenario}
          whenEmpty={USUAL_DRAINAGE}
          onChange={(change) => changeScenario(doc, change)}
        />
      </Disclosure>
    </Section>
  );
}

function WaterLayers(): ReactNode {
  const { water } = useEditor();
  const land = useLand();
  const { field } = land;
  const isShown = useLook((look) => look.streams);
  const hydrology = useEditorState((state) => state.hydrology);
  const least = useEditorState(selectLeastCatchment);
  const crossing = useEditorState((state) => state.shownCrossing);
  const streams = isShown && hydrology ? streamsOn(land, hydrology, least) : undefined;
  const classes = useMemo(
    () =>
      streams &&
      streamLines(streams, least).map((lines) =>
        lines.map((line) =>
          line.map((point) => ({ ...point, z: drawnHeight(field, point.x, point.y, 0) + LIFT })),
        ),
      ),
    [field, streams, least],
  );
  const lakes = useMemo(
    () => (isShown ? (hydrology?.lakes ?? []) : []).map(({ outline }) => areaOf(outline)),
    [hydrology, isShown],
  );
  const catchments = useMemo(() => {
    const outline = crossing && water.catchmentAt(crossing);
    return outline ? [areaOf(outline)] : [];
  }, [water, crossing]);
  return (
    <>
      {classes?.map((lines, rank) => (
        <Strokes
          key={rank}
          lines={lines}
          colour={STREAM_COLOUR}
          width={WIDTHS[rank]}
          opacity={0.75}
          layer="streams"
          goneWithin={GONE_WITHIN}
        />
      ))}
      <ZoneLayer shapes={lakes} colour={STREAM_COLOUR} dashed />
      <ZoneLayer shapes={catchments} colour={CATCHMENT_COLOUR} bold dashed />
    </>
  );
}

function areaOf(outline: AreaGeometry['coordinates'][number]): AreaGeometry {
  return { type: 'Polygon', coordinates: [outline] };
}
