import { Billboard, ScreenSizer, Text } from '@react-three/drei';
import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { configureTextBuilder } from 'troika-three-text';
import { LABEL_GAP, layOutLabels } from '@/lib/landscape/labels/layout';
import type { NamedPlace, PlacedLabel, Rectangle } from '@/lib/landscape/labels/layout';
import type { BuiltLine } from '@/lib/road';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { useUnits } from '../../../_ui';
import { useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useView } from '../../core/view';
import { FONT_URL, HALO, IN_FONT, loadFont, paint, shortened, STYLES, widthOf } from './lettering';

export interface LabelsProps {
  /** Its stations are labelled. */
  road?: BuiltLine;
  /** Not those whose pins show their names. */
  places: readonly NamedPlace[];
}

/** Pins with their captions, controls and instruments. */
const OBSTACLES = 'button, button > span, p:not([role=application] p), figure, [role=group]';
const ON_TOP = { transparent: true, depthTest: false, depthWrite: false };

/** Call it once, before `Labels` is shown. */
export function prepare(): Promise<void> {
  // Its worker would load scripts from blobs, which the page's content policy forbids.
  configureTextBuilder({ useWorker: false });
  return loadFont();
}

export function Labels({ road, places }: LabelsProps): ReactNode {
  const view = useView();
  const units = useUnits();
  const invalidate = useThree((state) => state.invalidate);
  const canvas = useThree((state) => state.gl.domElement);
  const named = useMemo(() => places.map((place) => ({ ...place, name: shortened(place.name) })), [places]);
  const [labels, setLabels] = useState<PlacedLabel[]>([]);

  useEffect(() => invalidate(), [invalidate, road, named, units]);
  useFrame(() => {
    const { bounds, projection } = view.rig;
    const input = { bounds, projection, road: road?.points ?? [], places: named, units, widthOf };
    setLabels(keepUnchanged(labels, layOutLabels({ ...input, taken: obstaclesOver(canvas) })));
  });
  // For tests, which cannot read the picture.
  useEffect(() => {
    canvas.setAttribute('data-labels', JSON.stringify(labels.map(({ text }) => text)));
    return () => canvas.removeAttribute('data-labels');
  }, [canvas, labels]);

  return labels.map((label) => (
    <Label key={`${label.text} ${label.anchor.x} ${label.anchor.y}`} {...label} />
  ));
}

/** Within it, a unit is a pixel and y is up. */
function Label({ text, kind, anchor, angle, offset }: PlacedLabel): ReactNode {
  const { size, colour } = STYLES[kind];
  return (
    <Billboard position={useView().toScene(anchor)}>
      <ScreenSizer>
        {kind !== 'site' && (
          <group rotation-z={-angle}>
            <Leader width={3} colour={HALO.colour} pass={0} />
            <Leader width={1.4} colour={colour} pass={1} />
          </group>
        )}
        <group position={[offset.x, -offset.y, 0]}>
          {IN_FONT.test(text) ? (
            <Text
              font={FONT_URL}
              fontSize={size}
              color={colour}
              outlineColor={HALO.colour}
              outlineWidth={HALO.width}
              renderOrder={renderOrder('labels', 2)}
            >
              {text}
              <meshBasicMaterial {...ON_TOP} />
            </Text>
          ) : (
            <PaintedText text={text} kind={kind} />
          )}
        </group>
      </ScreenSizer>
    </Billboard>
  );
}

/** The line from the anchor to the text. */
function Leader({ width, colour, pass }: { width: number; colour: string; pass: number }): ReactNode {
  return (
    <mesh position-x={LABEL_GAP / 2 - 1} rotation-z={Math.PI / 2} renderOrder={renderOrder('labels', pass)}>
      <planeGeometry args={[width, LABEL_GAP - 4 + width]} />
      <meshBasicMaterial color={colour} {...ON_TOP} />
    </mesh>
  );
}

function PaintedText({ text, kind }: Pick<PlacedLabel, 'text' | 'kind'>): ReactNode {
  const { texture, size } = useMemo(() => paint({ text, kind }), [text, kind]);
  useDisposal(texture);
  return (
    <mesh renderOrder={renderOrder('labels', 2)}>
      <planeGeometry args={[size[0], size[1]]} />
      <meshBasicMaterial map={texture} {...ON_TOP} />
    </mesh>
  );
}

function obstaclesOver(canvas: Element): Rectangle[] {
  const { x, y } = canvas.getBoundingClientRect();
  const all = [...(canvas.closest('section')?.querySelectorAll<HTMLElement>(OBSTACLES) ?? [])];
  return all
    .filter(({ style }) => style.visibility !== 'hidden')
    .map((obstacle) => {
      const { left, top, right, bottom } = obstacle.getBoundingClientRect();
      return { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
    });
}
