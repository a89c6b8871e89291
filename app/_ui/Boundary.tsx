import { Component, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';

interface BoundaryProps {
  /** Stands in for the children once they have thrown. */
  fallback(fault: string, retry: () => void): ReactNode;
  children: ReactNode;
}

/** Keeps a failure in one part of a page from taking the rest with it. */
export class Boundary extends Component<BoundaryProps, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    return this.props.fallback(fault, () => this.setState({ fault: undefined }));
  }
}
