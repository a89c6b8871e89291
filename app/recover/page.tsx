import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Recover } from '../_home/Recover';

export const metadata: Metadata = { title: 'Recovery link · Trasa', robots: { index: false } };

export default function RecoverPage(): ReactNode {
  return <Recover />;
}
