import type { ReactNode } from 'react';
import { setServedWithin } from '@/lib/scenario/edits/scenario-edits';
import { SERVED_WITHIN } from '@/lib/scenario/records/people';
import { NumberField } from '../../_ui/NumberField';
import { useEditor, useEditorState } from '../context';
import { ScenarioFields } from '../editing';
import { servedWithinOf } from './people';

export function ServedWithin(): ReactNode {
  const { doc } = useEditor();
  const distance = useEditorState((state) => servedWithinOf(state.scenario));
  return (
    <ScenarioFields>
      <NumberField spec={SERVED_WITHIN} value={distance} onChange={(next) => setServedWithin(doc, next)} />
    </ScenarioFields>
  );
}
