import type { PropsWithChildren, ReactNode } from 'react';

/** What went wrong, announced as it appears. Nothing while there is no message. */
export function Fault({
  className = 'alert',
  children,
}: PropsWithChildren<{ className?: string }>): ReactNode {
  if (!children) return null;
  return (
    <p className={className} role="alert">
      {children}
    </p>
  );
}
