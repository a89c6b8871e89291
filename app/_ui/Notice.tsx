'use client';

import { Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from '@/lib/input-error';
import { IconButton } from './Button';
import styles from './controls.module.css';

interface Message {
  text: string;
  /** `brief` goes by itself. The others stay until they are dismissed or replaced. */
  tone: 'brief' | 'note' | 'fault';
}

const BRIEF_MS = 5000;

const useNotice = create<{ message: Message | null }>(() => ({ message: null }));

export function showNotice(tone: Message['tone'], text: string): void {
  useNotice.setState({ message: { text, tone } });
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
      <p>{message.text}</p>
      <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
    </div>
  );
}
