import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Notice } from './_ui/Notice';
import './_ui/tokens.css';

export const metadata: Metadata = { title: 'Trasa', description: 'Plan roads together on real terrain' };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        {children}
        <Notice />
      </body>
    </html>
  );
}
