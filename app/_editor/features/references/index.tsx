import { Waypoints } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { allReferences, comparedReference, pointsOfReference } from '@/lib/editor/references';
import { drape } from '@/lib/landscape/drape';
import type { Reference } from '@/lib/scenario/records/reference';
import { Strokes, type LayerName } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { ExistingRoads, ReferenceList } from './ReferenceList';

const REFERENCE_COLOURS = { line: '#fdf3d0', edge: '#1d2126' };

export const REFERENCES: Feature = {
  panels: { land: ReferenceList, sites: ExistingRoads },
  toolIcons: { road: Waypoints },
  Layers: ReferenceLines,
};

function ReferenceLines(): ReactNode {
  const all = useEditorState(allReferences);
  // An existing road is drawn as a road.
  const references = useMemo(() => all.filter(({ existing }) => !existing), [all]);
  const compared = useEditorState(comparedReference);
  const bold = useMemo(() => (compared ? [compared] : []), [compared]);
  return (
    <>
      <EdgedLines references={references} width={1.5} layer="references" />
      <EdgedLines references={bold} width={3.5} layer="chosenReference" throughGround />
    </>
  );
}

interface EdgedLinesProps {
  references: readonly Reference[];
  width: number;
  layer: LayerName;
  throughGround?: boolean;
}

/** Light with a dark edge, so that they show on snow as well as on forest. */
function EdgedLines({ references, width, layer, throughGround }: EdgedLinesProps): ReactNode {
  const { field, range } = useEditor().landscape;
  const lines = useMemo(
    () => references.map((reference) => drape(field, pointsOfReference(reference), range.min)),
    [references, field, range],
  );
  const shared = { lines, layer, throughGround };
  return (
    <>
      <Strokes {...shared} colour={REFERENCE_COLOURS.edge} width={width + 2} />
      <Strokes {...shared} colour={REFERENCE_COLOURS.line} width={width} pass={1} />
    </>
  );
}
