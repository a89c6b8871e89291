import { Component, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { Button } from '../../_ui';
import styles from './panels.module.css';

/** Where one part of the editor fails, the others go on, and edits are still saved. */
export class PartBoundary extends Component<{ name: string; children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className={`${styles.fault} ${styles.failedPart}`} role="alert">
        <p>
          <b>{this.props.name} could not be shown.</b> Nothing is lost. If it began with your last edit, undo
          that. Then try again.
        </p>
        <small>{this.state.fault}</small>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
      </div>
    );
  }
}
