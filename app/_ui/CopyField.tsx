import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './Button';
import styles from './copy-field.module.css';
import { Fault } from './Fault';

/** Text to take away, such as a link. */
export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; isCopied: boolean } | null>(null);
  const isCopied = attempt?.text === text ? attempt.isCopied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, isCopied: true });
    } catch {
      // Plain http has no clipboard API, but still has the command that came before it.
      field.current?.select();
      setAttempt({ text, isCopied: document.execCommand('copy') });
    }
  }

  return (
    <div className={styles.copy}>
      <input ref={field} aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <Button
        icon={isCopied ? Check : Copy}
        aria-live="polite"
        onClick={() => void copy()}
        onBlur={() => isCopied && setAttempt(null)}
      >
        {isCopied ? 'Copied' : 'Copy'}
      </Button>
      {isCopied === false && (
        <Fault className="error">The browser would not copy it. It is selected, so copy it by hand.</Fault>
      )}
    </div>
  );
}
