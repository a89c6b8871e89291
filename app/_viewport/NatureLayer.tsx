import type { ReactNode } from 'react';
import { Sunlight } from './light/Sunlight';
import { useNature } from './nature';
import { Sky } from './sky/Sky';
import { Trees } from './trees/Trees';

/** The light, the sky and the trees. All but the sun wait for the ground, which they would only delay. */
export function NatureLayer({ hasGround }: { hasGround: boolean }): ReactNode {
  const nature = useNature();
  return (
    <>
      <Sunlight nature={nature} />
      {hasGround && <Sky />}
      {nature && <Trees nature={nature} />}
    </>
  );
}
