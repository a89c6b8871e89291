import { addReference } from '@/lib/scenario/edits/reference-edits';
import { freshName } from '@/lib/scenario/records/name';
import { showNotice } from '../../_ui/Notice';
import type { Editor } from '@/lib/editor/editor';
import { allReferences } from '../references/references';

/** Makes an existing road of the line that is being drawn. */
export function finishRoad(editor: Editor): void {
  const coordinates = editor.state.sketch;
  if (coordinates.length < 2)
    return showNotice('brief', 'A road needs at least 2 points. Click the terrain to add one.');
  const name = freshName('Road', allReferences(editor.state));
  addReference(editor.doc, { name, coordinates, existing: true });
  editor.set({ sketch: [], tool: 'select' });
}
