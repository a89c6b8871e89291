import Link from 'next/link';
import type { ReactNode } from 'react';
import { PageMessage } from './_ui/PageMessage';

export default function NotFound(): ReactNode {
  return (
    <PageMessage title="There is no such page">
      <Link href="/">Go to your scenarios</Link>
    </PageMessage>
  );
}
