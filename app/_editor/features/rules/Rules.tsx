import type { ReactNode } from 'react';
import { changeTrace, setMethod, type TraceChange } from '@/lib/scenario/edits/route-edits';
import { METHOD_HELP, METHOD_LABELS, methodOf } from '@/lib/scenario/records/route';
import {
  ALGORITHM_LABELS,
  CELL_SIZE,
  NEIGHBOURHOOD_LABELS,
  SPAN_KEYS,
  SPAN_NUMBERS,
  SPAN_SAMPLES,
  TRACE_NUMBERS,
} from '@/lib/scenario/records/trace-settings';
import type { Ruled } from '@/lib/scenario/scenario';
import type { TraceSettings } from '@/lib/solvers';
import { CheckField, Disclosure, NumberFields, SelectField } from '../../../_ui';
import { useEditor } from '../../context';
import { DesignRules, DesignSearch } from './DesignRules';
import { PeopleRulesFields } from './PeopleRulesFields';

const SPAN_TITLES = { tunnels: 'Tunnel rules', bridges: 'Bridge rules' };

/** Of a route or a network. */
export function RuleFields({ route }: { route: Ruled }): ReactNode {
  return route.design ? <DesignRules route={route} /> : <TraceRules id={route.id} trace={route.trace} />;
}

/** Of a route or a network. */
export function SearchFields({ route }: { route: Ruled }): ReactNode {
  const { doc } = useEditor();
  const method = methodOf(route);
  return (
    <>
      <SelectField
        label="Method"
        options={METHOD_LABELS}
        value={method}
        help={METHOD_HELP[method]}
        onChange={(chosen) => setMethod(doc, route.id, chosen)}
      />
      {route.design && <DesignSearch route={route} />}
    </>
  );
}

function TraceRules({ id, trace }: { id: string; trace: TraceSettings }): ReactNode {
  const editor = useEditor();
  const change = (values: TraceChange): void => changeTrace(editor.doc, id, values);
  const numbers = { specs: { ...TRACE_NUMBERS, cellSize: CELL_SIZE }, values: trace, onChange: change };
  return (
    <>
      <NumberFields {...numbers} keys={['maxGrade']} />
      <div>
        {SPAN_KEYS.map((key) => (
          <CheckField
            key={key}
            label={`Allow ${key}`}
            checked={trace[key] !== undefined}
            onChange={(allowed) => change({ [key]: allowed ? {} : undefined })}
          />
        ))}
      </div>
      <div>
        {SPAN_KEYS.map(
          (key) =>
            trace[key] && (
              <Disclosure key={key} title={SPAN_TITLES[key]}>
                <NumberFields
                  specs={{ ...SPAN_NUMBERS, samples: SPAN_SAMPLES }}
                  values={trace[key]}
                  whenEmpty={{ samples: 'all' }}
                  onChange={(values) => change({ [key]: values })}
                />
              </Disclosure>
            ),
        )}
        <Disclosure title="Weights and turns">
          <NumberFields
            {...numbers}
            keys={['lengthWeight', 'slopeWeight', 'slopeExponent', 'turnWeight', 'turnExponent', 'maxTurn']}
          />
        </Disclosure>
        <PeopleRulesFields method="trace" rules={trace} onChange={change} />
        <Disclosure title="Lattice and algorithm">
          <NumberFields {...numbers} keys={['cellSize']} whenEmpty={{ cellSize: 'automatic' }} />
          <SelectField
            label="Moves"
            options={NEIGHBOURHOOD_LABELS}
            value={trace.neighbourhood}
            onChange={(neighbourhood) => change({ neighbourhood })}
          />
          <NumberFields {...numbers} keys={['reach']} />
          <SelectField
            label="Algorithm"
            options={ALGORITHM_LABELS}
            value={trace.algorithm}
            onChange={(algorithm) => change({ algorithm })}
          />
        </Disclosure>
      </div>
    </>
  );
}
