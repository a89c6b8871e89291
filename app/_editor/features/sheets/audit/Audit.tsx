import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { cursorOn } from '@/lib/editor/charts';
import { completeStandard, nearestTo, type Road } from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { useUnits } from '../../../../_ui';
import controls from '../../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../../context';
import charts from '../charts/charts.module.css';
import { StationChart } from '../charts/StationChart';
import styles from './audit.module.css';
import { DiagramDrawing, LineKey } from './DiagramDrawing';
import { DIAGRAMS, diagramsFor, type Diagram, type DiagramName } from './diagrams';
import { Findings } from './Findings';

export function Audit({ road, design }: { road: Road; design: DesignSettings }): ReactNode {
  const { field } = useEditor().landscape;
  const standard = useMemo(() => completeStandard(design.standard), [design.standard]);
  const names = useMemo(() => diagramsFor(standard), [standard]);
  const [wanted, setWanted] = useState<DiagramName>('Sight');
  const name = names.includes(wanted) ? wanted : names[0];
  // The sight of a long road takes a moment, which a drag must not wait for.
  const drawn = useDeferredValue(road);
  const diagram = useMemo(() => DIAGRAMS[name](drawn, standard, field), [name, drawn, standard, field]);
  return (
    <div className={styles.audit}>
      <StationChart
        label={name}
        length={drawn.length}
        caption={
          <>
            <select
              className={`${controls.select} ${styles.diagram}`}
              aria-label="Diagram"
              value={name}
              onChange={({ target }) => setWanted(target.value as DiagramName)}
            >
              {names.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
            <Reading diagram={diagram} length={drawn.length} />
          </>
        }
        draw={(plot) => <DiagramDrawing plot={plot} diagram={diagram} road={drawn} />}
      />
      <Findings road={road} standard={design.standard} lanes={diagram.lanes} />
    </div>
  );
}

function Reading({ diagram, length }: { diagram: Diagram; length: number }): ReactNode {
  const units = useUnits();
  const { s, values } = useEditorState((state) => nearestTo(diagram.points, cursorOn(state, length)));
  const { unit, decimals, labels, most = Infinity } = diagram;
  return (
    <p className={charts.reading}>
      <b>{units.station(s)}</b>
      {values.map((value, index) => (
        <span key={index}>
          <LineKey index={index} /> {labels[index]}{' '}
          <b>
            {value >= most && 'over '}
            {diagram.low < 0 ? units.signed(value, unit, decimals) : units.amount(value, unit, decimals)}
          </b>
        </span>
      ))}
    </p>
  );
}
