import type { ReactNode } from 'react';
import { OpenBundle } from '../../../../_home/OpenBundle';
import type { ImportProps } from '../import/importers';

/** A .trasa file given to the editor opens as a new scenario, and leaves this one as it is. */
export function ImportedBundle({ files, onClose }: ImportProps): ReactNode {
  return <OpenBundle name={files[0].name} load={() => files[0]} onClose={onClose} />;
}
