import { Copy, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { activeRoute } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { deleteRoute, renameRoute } from '@/lib/scenario/edits/route-edits';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { Route } from '@/lib/scenario/scenario';
import { IconButton } from '../../../_ui/Button';
import { NameField } from '../../../_ui/NameField';
import type { Units } from '../../../_ui/units';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';

export function RouteList(): ReactNode {
  const editor = useEditor();
  const routes = useEditorState((state) => state.scenario.routes);
  const active = useEditorState(activeRoute);

  return (
    <Section
      title="Routes"
      actions={
        <IfEditing>
          <IconButton icon={Plus} label="Add a route" onClick={() => editor.routes.add()} />
        </IfEditing>
      }
    >
      {routes.length === 0 && (
        <p className={styles.muted}>
          There is no route.<IfEditing> Click the terrain to start one.</IfEditing>
        </p>
      )}
      <ul className={styles.items}>
        {routes.map((route) =>
          route === active ? (
            <li key={route.id} className={`${styles.item} ${styles.opened}`}>
              <NameField
                label="Route name"
                name={route.name}
                onRename={(next) => renameRoute(editor.doc, route.id, next)}
              />
              <IfEditing>
                <IconButton
                  icon={Copy}
                  label="Duplicate the route"
                  onClick={() => editor.routes.add(route)}
                />
                <IconButton
                  icon={Trash2}
                  label="Delete the route"
                  onClick={() => deleteRoute(editor.doc, route.id)}
                />
              </IfEditing>
            </li>
          ) : (
            <OtherRoute key={route.id} route={route} />
          ),
        )}
      </ul>
    </Section>
  );
}

function OtherRoute({ route }: { route: Route }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const result = useEditorState((state) => currentOutcome(state.runs[route.id])?.result);
  return (
    <li>
      <button className={styles.item} onClick={() => editor.routes.choose(route.id)}>
        <span className={styles.title}>{route.name}</span>
        {result && <span className={styles.muted}>{summaryOf(result, units)}</span>}
      </button>
    </li>
  );
}

function summaryOf(result: RouteResult, units: Units): string {
  if (result.status === 'ok')
    return units.length(result.method === 'design' ? result.road.length : result.length);
  return result.method === 'design' && result.drawn ? 'breaks a rule' : 'no route';
}
