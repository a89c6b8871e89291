import type { ReactNode } from 'react';
import type { Strata } from '@/lib/land';
import { materialColour } from '../../../../_viewport';
import { useEditorState } from '../../../context';
import styles from './charts.module.css';
import { pixelsOf, type Scale } from './scale';

/** Places along a line of ground, from left to right. */
type Ground = readonly { at: number; z: number; strata?: Strata }[];

/** Each layer as a band under the ground. */
export function StrataBands({ x, y, ground }: { x: Scale; y: Scale; ground: Ground }): ReactNode {
  const materials = useEditorState((state) => state.scenario.materials);
  const starts = [...ground.keys()].filter(
    (index) => index === 0 || ground[index].strata !== ground[index - 1].strata,
  );
  return starts.map((first, run) => {
    const line = ground.slice(first, (starts[run + 1] ?? ground.length) + 1);
    const under = (depth: number): [number, number][] =>
      line.map(({ at, z }) => [at, Math.max(y.low, z - depth)]);
    return line[0].strata?.layers.map(({ name, bottom }, index, layers) => (
      <polygon
        key={`${first} ${index}`}
        className={styles.layer}
        fill={materialColour(materials, name)}
        points={pixelsOf(x, y, [...under(layers[index - 1]?.bottom ?? 0), ...under(bottom).reverse()])}
      >
        <title>{name}</title>
      </polygon>
    ));
  });
}

interface StrataKeyProps {
  places: readonly { strata?: Strata }[];
  Item?: 'li' | 'span';
}

export function StrataKey({ places, Item = 'li' }: StrataKeyProps): ReactNode {
  const materials = useEditorState((state) => state.scenario.materials);
  return [...new Set(places.flatMap(({ strata }) => strata?.layers.map(({ name }) => name) ?? []))].map(
    (name) => (
      <Item key={name}>
        <i style={{ background: materialColour(materials, name) }} /> {name}
      </Item>
    ),
  );
}
