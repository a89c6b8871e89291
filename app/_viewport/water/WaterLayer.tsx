import { useMemo, type ReactNode } from 'react';
import { ShaderMaterial, type BufferGeometry, type Texture } from 'three';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import { qualityDefines, useLight } from '../light';
import { useQuality } from '../look';
import { useScenery } from '../scenery';
import { useDisposal } from '../use-disposal';
import { useView } from '../view';
import { waterFragmentShader, waterVertexShader } from './water-shader';
import { depthMap, seaShape, zoneWaterShape } from './water-shapes';

/** The water level, and the water zones. */
export function WaterLayer(): ReactNode {
  const view = useView();
  const { zones, waterLevel } = useScenery();
  const inland = useMemo(() => {
    const waters = zones.filter(({ rule }) => rule === 'water');
    return waters.length > 0 ? zoneWaterShape(view, waters) : undefined;
  }, [view, zones]);
  const sea = useMemo(() => {
    if (waterLevel === undefined || waterLevel <= view.landscape.range.min) return undefined;
    return { shape: seaShape(view, waterLevel), depths: depthMap(view.landscape.field, waterLevel) };
  }, [view, waterLevel]);
  return (
    <>
      {sea && <Water {...sea} />}
      {inland && <Water shape={inland} />}
    </>
  );
}

function Water({ shape, depths }: { shape: BufferGeometry; depths?: Texture }): ReactNode {
  const { field } = useView().landscape;
  const light = useLight();
  const level = useQuality((state) => state.level);
  const material = useMemo(
    () =>
      new ShaderMaterial({
        uniforms: {
          ...light,
          depths: { value: depths },
          extent: { value: [widthOf(field), depthOf(field)] },
        },
        defines: { ...qualityDefines(level), SEA: depths !== undefined },
        vertexShader: waterVertexShader,
        fragmentShader: waterFragmentShader,
        transparent: true,
        depthWrite: false,
      }),
    [light, level, depths, field],
  );
  useDisposal(material);
  useDisposal(shape);
  useDisposal(depths);
  return <mesh geometry={shape} material={material} renderOrder={depths ? 2 : 1} />;
}
