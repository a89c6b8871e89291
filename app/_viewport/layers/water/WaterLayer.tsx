import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, DataTexture, RGFormat } from 'three';
import { deckPointsOf } from '@/lib/landscape/water/decks';
import { DEEPEST, SOUNDINGS_SIDE, type Sea } from '@/lib/landscape/water/sea';
import type { WaterSurface } from '@/lib/landscape/water/surface';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import { jobs } from '../../../_workers/jobs';
import { useAnswer } from '../../core/answers';
import { RECEDED_GLSL, SMOOTH, useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { LIGHT_GLSL } from '../light/light-glsl';
import { useLitMaterial } from '../light/lighting';

const vertexShader = /* glsl */ `
  ${RECEDED_GLSL}
  attribute float depth;
  varying float vDepth;
  varying vec3 place;

  void main() {
    vDepth = depth;
    place = (modelMatrix * vec4(position, 1.0)).xyz;
    #ifdef SEA
      // As the ground does, so that the two meet at the true shore.
      gl_Position = receded(place, GROUND_RECESSION);
    #else
      gl_Position = receded(place, 1.0);
    #endif
  }
`;

const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  uniform sampler2D soundings;
  uniform vec2 extent;
  varying float vDepth;
  varying vec3 place;

  // Each wave is shorter than the last and runs another way. One that is under a few pixels long is left out.
  vec3 rippled(float pixel) {
    vec2 slope = vec2(0.0);
    vec2 heading = vec2(0.8, 0.6);
    float wavelength = 23.0;
    for (int wave = 0; wave < 3 * QUALITY + 1; wave++) {
      float ahead = dot(place.xz, heading) / wavelength;
      float abreast = dot(place.zx, heading * vec2(1.0, -1.0)) / wavelength;
      float phase = ahead + 0.7 * sin(1.3 * abreast) + 1.1 * sin(0.47 * abreast + 0.6 * ahead) + seconds / sqrt(wavelength);
      slope += 0.025 * heading * cos(6.28318 * phase) * (1.0 - smoothstep(0.04, 0.25, pixel / wavelength));
      heading = mat2(-0.51, 0.86, -0.86, -0.51) * heading;
      wavelength *= 0.53;
    }
    return normalize(vec3(slope.x, 1.0, slope.y));
  }

  void main() {
    float depth = vDepth;
    #ifdef SEA
      vec2 sounding = texture2D(soundings, 0.5 + vec2(place.x, -place.z) / extent).rg;
      if (sounding.g < 0.5) discard;
      depth = ${DEEPEST.toFixed(1)} * sounding.r;
    #endif
    vec3 normal = rippled(length(fwidth(place.xz)));
    vec3 sight = normalize(place - cameraPosition);
    float mirror = 0.04 + 0.7 * pow(1.0 - min(1.0, abs(dot(sight, normal))), 5.0);
    vec3 body = mix(vec3(0.045, 0.13, 0.115), vec3(0.01, 0.04, 0.072), 1.0 - exp(-depth / 7.0));
    vec3 bounce = reflect(sight, normal);
    vec3 radiance = mix(shade(body, normal, 0.22, 1.0, place), skyAlong(vec3(bounce.x, abs(bounce.y), bounce.z)), mirror);
    gl_FragColor = vec4(finish(radiance, place).rgb, max(mirror, 1.0 - 0.55 * exp(-depth / 2.5)));
  }
`;

/** The water level, and the water zones. */
export function WaterLayer(): ReactNode {
  const { field, range } = useView().landscape;
  const { ground, zones: allZones, waterLevel: level = -Infinity } = useScenery();
  const zones = useUnchanged(useMemo(() => allZones.filter(({ rule }) => rule === 'water'), [allZones]));
  const decks = useUnchanged(useMemo(() => deckPointsOf(ground.lines), [ground]));
  const buildSea = useCallback(
    (signal: AbortSignal) => jobs.scenery.sea({ land: { field, range }, level }, { signal }),
    [field, range, level],
  );
  const buildInland = useCallback(
    (signal: AbortSignal) => jobs.scenery.inlandWater({ land: { field }, zones, decks }, { signal }),
    [field, zones, decks],
  );
  const sea = useAnswer(buildSea, level > range.min);
  const inland = useAnswer(buildInland, zones.length > 0);
  return (
    <group rotation-x={-Math.PI / 2}>
      {sea && <Water {...sea} />}
      {inland && <Water {...inland} />}
    </group>
  );
}

/** The same list for as long as nothing in it changes. */
function useUnchanged<Item>(items: Item[]): Item[] {
  const [known, setKnown] = useState({ of: items, kept: items });
  if (known.of !== items) setKnown({ of: items, kept: keepUnchanged(known.kept, items) });
  return known.kept;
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
      vertexShader,
      fragmentShader,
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
