import { useEffect, useEffectEvent, useState } from 'react';
import { isServerUp } from '@/lib/collab/api';
import { UNREACHABLE } from '@/lib/collab/request';

const CHECK_MS = 2000;
const BACK = 'The server was out of reach, and is back now. Try again.';

/**
 * A message as it is true now. One that says that the server cannot be reached changes once it can,
 * and `onBack` is called then.
 */
export function useReconnection(message: string, onBack?: () => void): string {
  const [isBack, setBack] = useState(false);
  const isWaiting = message.includes(UNREACHABLE);
  const tell = useEffectEvent(() => {
    setBack(true);
    onBack?.();
  });
  useEffect(() => {
    if (!isWaiting) return;
    const shown = new AbortController();
    const timer = setInterval(async () => {
      if (!(await isServerUp(AbortSignal.any([shown.signal, AbortSignal.timeout(5 * CHECK_MS)])))) return;
      shown.abort();
      tell();
    }, CHECK_MS);
    shown.signal.addEventListener('abort', () => clearInterval(timer));
    return () => {
      shown.abort();
      setBack(false);
    };
  }, [isWaiting]);
  return isBack ? message.replace(UNREACHABLE, BACK) : message;
}
