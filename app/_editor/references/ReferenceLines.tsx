import { useMemo, type ReactNode } from 'react';
import { drape } from '@/lib/landscape/drape';
import type { Reference } from '@/lib/scenario/records/reference';
import { Strokes } from '../../_viewport/Strokes';
import { useEditor, useEditorState } from '../context';
import { allReferences, comparedReference, pointsOfReference, REFERENCE_COLOURS } from './references';

export function ReferenceLines(): ReactNode {
  const all = useEditorState(allReferences);
  // An existing road is drawn as a road.
  const references = useMemo(() => all.filter(({ existing }) => !existing), [all]);
  const compared = useEditorState(comparedReference);
  const bold = useMemo(() => (compared ? [compared] : []), [compared]);
  return (
    <>
      <EdgedLines references={references} width={1.5} order={3} />
      <EdgedLines references={bold} width={3.5} order={5} throughGround />
    </>
  );
}

interface EdgedLinesProps {
  references: readonly Reference[];
  width: number;
  order: number;
  throughGround?: boolean;
}

/** Light with a dark edge, so that they show on snow as well as on forest. */
function EdgedLines({ references, width, order, throughGround }: EdgedLinesProps): ReactNode {
  const { field, range } = useEditor().landscape;
  const lines = useMemo(
    () => references.map((reference) => drape(field, pointsOfReference(reference), range.min)),
    [references, field, range],
  );
  const shared = { lines, throughGround };
  return (
    <>
      <Strokes {...shared} colour={REFERENCE_COLOURS.edge} width={width + 2} order={order} />
      <Strokes {...shared} colour={REFERENCE_COLOURS.line} width={width} order={order + 1} />
    </>
  );
}
