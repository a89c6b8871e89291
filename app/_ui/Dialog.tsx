import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './Button';
import styles from './controls.module.css';

interface DialogProps {
  title: string;
  closeLabel?: string;
  isWide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Modal for as long as it is mounted. */
export function Dialog({ title, closeLabel = 'Close', isWide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // The browser gives the focus back when a dialog is closed, but not when it is removed.
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} className={styles.dialog} aria-label={title} data-wide={isWide} onClose={onClose}>
      <header className="spread">
        <h2>{title}</h2>
        <IconButton icon={X} label={closeLabel} onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
