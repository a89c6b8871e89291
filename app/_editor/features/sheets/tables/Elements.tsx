import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Road } from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import { Button, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { ELEMENT_LISTS, elementTable, type ElementRow } from './element-rows';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

export function Elements({ road }: { road: Road }): ReactNode {
  const units = useUnits();
  const [chosen, setChosen] = useState<keyof typeof ELEMENT_LISTS>('Plan');
  const { headings, rows } = useMemo(
    () => elementTable(ELEMENT_LISTS[chosen], road, units),
    [chosen, road, units],
  );
  return (
    <div className={styles.split}>
      <div className={styles.lists} role="group" aria-label="Kind of element">
        {keysOf(ELEMENT_LISTS).map((list) => (
          <Button key={list} look="quiet" aria-pressed={list === chosen} onClick={() => setChosen(list)}>
            {list}
          </Button>
        ))}
      </div>
      <div key={chosen} className={styles.scroll}>
        {rows.length === 0 ? (
          <p className={styles.note}>This road has no tunnel and no bridge.</p>
        ) : (
          <FittingTable label={chosen} headings={headings}>
            <tbody>
              {rows.map((row, index) => (
                <Row key={index} row={row} headings={headings} />
              ))}
            </tbody>
          </FittingTable>
        )}
      </div>
    </div>
  );
}

function Row({ row, headings }: { row: ElementRow; headings: string[] }): ReactNode {
  const editor = useEditor();
  const element = useRef<HTMLTableRowElement>(null);
  const { name, from, to, cells } = row;
  const holdsCursor = useEditorState(({ cursor = -1 }) => cursor >= from && cursor < to);
  const point = (): void => editor.charts.pointAt((from + to) / 2);
  useEffect(() => {
    // A table that scrolled under the pointer would put another row there, and so run away.
    if (holdsCursor && !element.current?.matches(':hover'))
      element.current?.scrollIntoView({ block: 'nearest' });
  }, [holdsCursor]);

  return (
    <tr
      ref={element}
      aria-current={holdsCursor}
      onPointerMove={point}
      onFocus={point}
      onClick={() => editor.charts.goTo(row)}
    >
      <th scope="row">
        <button title="Go there">{name}</button>
      </th>
      {cells.map((cell, column) => (
        <td key={column} data-label={headings[column + 1]}>
          {cell}
        </td>
      ))}
    </tr>
  );
}
