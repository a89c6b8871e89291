import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { messageOf } from '@/lib/input-error';
import type { PopulationMap } from '@/lib/land';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import type { GroundMask } from '@/lib/solvers';
import { showNotice, useUnits } from '../../../_ui';
import { MASK_COLOURS } from '../../core/colours';
import { useLook, useQuality } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { useLighting } from '../light/lighting';
import { DrawnGround } from './drawn-ground';
import { GROUND_QUALITY } from './ground-material';

interface TerrainLayerProps {
  mask?: GroundMask;
  maskShows: keyof typeof MASK_COLOURS;
  streets?: StreetMap;
  /** For the overlay of that name. Without it, the ground is natural. */
  population?: PopulationMap;
}

export function TerrainLayer({ mask, maskShows, streets, population }: TerrainLayerProps): ReactNode {
  const view = useView();
  const light = useLighting().uniforms;
  const { ground: shaped, zones, tints, waterLevel, photo } = useScenery();
  const look = useLook(
    useShallow(({ overlay, contours, trees }) => ({
      overlay: overlay === 'population' && !population ? 'none' : overlay,
      contours,
      trees,
    })),
  );
  const { lengthSize } = useUnits();
  const level = useQuality((quality) => quality.level);
  const invalidate = useThree((state) => state.invalidate);
  const ground = useMemo(() => new DrawnGround(view, light), [view, light]);

  useEffect(() => {
    ground.start({
      redraw: () => invalidate(),
      fail: (error) => showNotice('fault', `The terrain could not be drawn. ${messageOf(error)}`),
    });
    return () => ground.stop();
  }, [ground, invalidate]);
  useEffect(() => ground.supply?.setLines(shaped.lines), [ground, shaped]);

  useLayoutEffect(() => ground.material.setZones(zones, tints), [ground, zones, tints]);
  useLayoutEffect(() => ground.material.setPhoto(photo), [ground, photo]);
  useLayoutEffect(() => ground.material.setMask(mask, MASK_COLOURS[maskShows]), [ground, mask, maskShows]);
  useLayoutEffect(() => ground.material.setPopulation(population), [ground, population]);
  useLayoutEffect(() => ground.material.setWaterLevel(waterLevel), [ground, waterLevel]);
  useLayoutEffect(() => ground.material.setHeightUnit(lengthSize), [ground, lengthSize]);
  useLayoutEffect(() => ground.material.setLook(look, level), [ground, look, level]);
  useLayoutEffect(() => ground.material.setStreets(streets), [ground, streets]);
  useLayoutEffect(
    () => invalidate(),
    [
      invalidate,
      zones,
      tints,
      photo,
      mask,
      maskShows,
      population,
      waterLevel,
      lengthSize,
      look,
      level,
      streets,
    ],
  );

  useFrame(({ camera }) => {
    if (ground.prepare(camera, GROUND_QUALITY[level])) invalidate();
    if (!view.hasGround && ground.isShown) view.groundShown();
  });

  return <primitive object={ground} />;
}
