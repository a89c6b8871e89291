import type { ReactNode } from 'react';
import { Home } from './_home/Home';

export default function HomePage(): ReactNode {
  return <Home />;
}
