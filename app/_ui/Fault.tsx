import { Children, type PropsWithChildren, type ReactNode } from 'react';
import { useReconnection } from './use-reconnection';

interface FaultProps {
  className?: string;
  /** Where the server could not be reached, and now can. */
  onServerBack?(): void;
}

/** What went wrong, as plain text, announced as it appears. Nothing while there is no message. */
export function Fault({
  className = 'alert',
  onServerBack,
  children,
}: PropsWithChildren<FaultProps>): ReactNode {
  const message = useReconnection(Children.toArray(children).join(''), onServerBack);
  if (!message) return null;
  return (
    <p className={className} role="alert">
      {message}
    </p>
  );
}
