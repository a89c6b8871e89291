import type { Metadata } from 'next';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { Notice } from './_ui/Notice';
import { Queries } from './_ui/Queries';
import './_ui/patterns.css';
import './_ui/tokens.css';

export const metadata: Metadata = { title: 'Trasa', description: 'Plan roads together on real terrain' };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // A page that was rendered at build time would lack the nonce that lets its scripts run.
  await connection();
  return (
    <html lang="en">
      <body>
        <Queries>{children}</Queries>
        <Notice />
      </body>
    </html>
  );
}
