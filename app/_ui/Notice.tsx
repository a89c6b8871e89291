'use client';

import { Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from '@/lib/input-error';
import { IconButton } from './Button';
import styles from './controls.module.css';
import { useReconnection } from './use-reconnection';

interface Message {
  text: string;
  /** `brief` goes by itself. The others stay until they are dismissed or replaced. */
  tone: 'brief' | 'note' | 'fault';
  /** Tells it from an earlier one with the same words. */
  serial: number;
}

const BRIEF_MS = 5000;

let shown = 0;

const useNotice = create<{ message: Message | null }>(() => ({ message: null }));

export function showNotice(tone: Message['tone'], text: string): void {
  useNotice.setState({ message: { text, tone, serial: ++shown } });
}

export function showFault(error: unknown): void {
  showNotice('fault', messageOf(error));
}

export function dismissNotice(): void {
  useNotice.setState({ message: null });
}

export function dismissFault(): void {
  if (useNotice.getState().message?.tone === 'fault') dismissNotice();
}

/** The one place for messages that belong to no field. */
export function Notice(): ReactNode {
  const { message } = useNotice();
  useEffect(() => {
    if (message?.tone !== 'brief') return;
    const timer = setTimeout(dismissNotice, BRIEF_MS);
    return () => clearTimeout(timer);
  }, [message]);
  if (!message) return null;
  const isFault = message.tone === 'fault';
  return (
    <div className={styles.notice} role={isFault ? 'alert' : 'status'}>
      {isFault ? <TriangleAlert size={17} /> : <Info size={17} />}
      <Text key={message.serial} text={message.text} />
      <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
    </div>
  );
}

function Text({ text }: { text: string }): ReactNode {
  return <p>{useReconnection(text)}</p>;
}
