import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, DataTexture, RGFormat } from 'three';
import type { Zone } from '@/lib/land';
import { SOUNDINGS_SIDE, type Sea } from '@/lib/landscape/water/sea';
import type { WaterSurface } from '@/lib/landscape/water/surface';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import { SMOOTH, useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useNature } from '../../core/nature';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { useLitMaterial } from '../light/lighting';
import { waterFragmentShader, waterVertexShader } from './water-shader';

/** The water level, and the water zones. */
export function WaterLayer(): ReactNode {
  const { range } = useView().landscape;
  const { zones, waterLevel = -Infinity } = useScenery();
  const waters = useWaterZones(zones);
  const level = waterLevel > range.min ? waterLevel : undefined;
  return (level !== undefined || waters.length > 0) && <Waters level={level} zones={waters} />;
}

/** The same list for as long as no water zone changes. */
function useWaterZones(zones: readonly Zone[]): readonly Zone[] {
  const [known, setKnown] = useState<{ of?: readonly Zone[]; waters: readonly Zone[] }>({ waters: [] });
  if (known.of !== zones) {
    const waters = zones.filter(({ rule }) => rule === 'water');
    setKnown({ of: zones, waters: keepUnchanged(known.waters, waters) });
  }
  return known.waters;
}

function Waters({ level, zones }: { level?: number; zones: readonly Zone[] }): ReactNode {
  const nature = useNature();
  const sea = useAnswer(
    useMemo(() => (nature && level !== undefined ? () => nature.sea(level) : undefined), [nature, level]),
  );
  const inland = useAnswer(
    useMemo(
      () => (nature && zones.length > 0 ? () => nature.inlandWater(zones) : undefined),
      [nature, zones],
    ),
  );
  return (
    <group rotation-x={-Math.PI / 2}>
      {sea && <Water {...sea} />}
      {inland && <Water {...inland} />}
    </group>
  );
}

/** The last answer stays until the next is there, so that water does not blink. */
function useAnswer<Answer>(ask?: () => Promise<Answer | undefined>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    void Promise.resolve(ask?.()).then((next) => isWanted && setAnswer(next));
    return () => {
      isWanted = false;
    };
  }, [ask]);
  return ask && answer;
}

function Water({ positions, depths, soundings }: WaterSurface & Partial<Sea>): ReactNode {
  const { field } = useView().landscape;
  const shape = useMemo(
    () =>
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(positions, 3))
        .setAttribute('depth', new BufferAttribute(depths, 1)),
    [positions, depths],
  );
  const map = useMemo(() => soundings && textureOf(soundings), [soundings]);
  const parameters = useMemo(
    () => ({
      uniforms: { soundings: { value: map }, extent: { value: [widthOf(field), depthOf(field)] } },
      defines: { SEA: map !== undefined },
      vertexShader: waterVertexShader,
      fragmentShader: waterFragmentShader,
      transparent: true,
      depthWrite: false,
    }),
    [map, field],
  );
  const material = useLitMaterial(parameters);
  useDisposal(shape);
  useDisposal(map);
  return <mesh geometry={shape} material={material} renderOrder={renderOrder(map ? 'sea' : 'inlandWater')} />;
}

function textureOf(soundings: Sea['soundings']): DataTexture {
  const texture = new DataTexture(soundings, SOUNDINGS_SIDE, SOUNDINGS_SIDE, RGFormat);
  return Object.assign(texture, SMOOTH);
}
