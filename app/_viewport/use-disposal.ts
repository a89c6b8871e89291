import { useEffect } from 'react';

/** Frees what the GPU holds of a resource once it is replaced, or the component goes. */
export function useDisposal(resource: { dispose(): void } | undefined): void {
  useEffect(() => () => resource?.dispose(), [resource]);
}
