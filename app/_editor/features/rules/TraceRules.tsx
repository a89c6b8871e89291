import type { ReactNode } from 'react';
import { changeTrace, type TraceChange } from '@/lib/scenario/edits/route-edits';
import { keysOf } from '@/lib/scenario/number-spec';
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
import type { SpanSettings } from '@/lib/solvers';
import { CheckField, SelectField } from '../../../_ui/choices';
import { Disclosure } from '../../../_ui/Disclosure';
import { NumberField, NumberFields } from '../../../_ui/NumberField';
import { useEditor } from '../../context';
import { PeopleRulesFields } from './PeopleRulesFields';

const SPAN_TITLES = { tunnels: 'Tunnel rules', bridges: 'Bridge rules' };

export function TraceRules({
  route: { id, trace },
}: {
  route: Extract<Ruled, { trace: object }>;
}): ReactNode {
  const editor = useEditor();
  const change = (values: TraceChange): void => changeTrace(editor.doc, id, values);
  const numbers = { specs: TRACE_NUMBERS, values: trace, onChange: change };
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
                <SpanRules span={trace[key]} onChange={(values) => change({ [key]: values })} />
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
          <NumberField
            spec={CELL_SIZE}
            value={trace.cellSize}
            onChange={(cellSize) => change({ cellSize })}
            empty={{ label: 'automatic', onClear: () => change({ cellSize: undefined }) }}
          />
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

function SpanRules({
  span,
  onChange,
}: {
  span: SpanSettings;
  onChange(values: Partial<SpanSettings>): void;
}): ReactNode {
  return (
    <>
      <NumberFields specs={SPAN_NUMBERS} keys={keysOf(SPAN_NUMBERS)} values={span} onChange={onChange} />
      <NumberField
        spec={SPAN_SAMPLES}
        value={span.samples}
        onChange={(samples) => onChange({ samples })}
        empty={{ label: 'all', onClear: () => onChange({ samples: undefined }) }}
      />
    </>
  );
}
