import type { ReactNode } from 'react';
import { Sunlight } from './light/Sunlight';
import { useNature } from './nature';
import { Sky } from './sky/Sky';
import { Trees } from './trees/Trees';

/** The light, the sky and the trees. */
export function NatureLayer(): ReactNode {
  const nature = useNature();
  return (
    <>
      <Sunlight nature={nature} />
      <Sky />
      {nature && <Trees nature={nature} />}
    </>
  );
}
