import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import styles from './controls.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet';
  icon?: LucideIcon;
  /** To its icon, on a narrow screen. */
  shrinks?: boolean;
  /** It acts on the fields of its form, dialog or disclosure, and so goes to one that shows a fault instead. */
  usesFields?: boolean;
}

export function Button(props: ButtonProps): ReactNode {
  const { look, icon: Icon, shrinks, usesFields, onClick, children, ...button } = props;
  const classes = [styles.button, look && styles[look], shrinks && styles.shrinks];

  function click(event: MouseEvent<HTMLButtonElement>): void {
    const isHeldBack = usesFields && goToFault(event.currentTarget);
    // Unlike a disabled button, it keeps the focus, and a click on it commits what was being typed.
    if (isHeldBack || button['aria-disabled'] === true) event.preventDefault();
    else onClick?.(event);
  }

  return (
    <button type="button" className={classes.filter(Boolean).join(' ')} onClick={click} {...button}>
      {Icon && <Icon size={15} />}
      {children}
    </button>
  );
}

/** Returns whether there was one to go to. */
function goToFault(button: HTMLElement): boolean {
  const field = button.closest('form, dialog, details')?.querySelector<HTMLElement>('[aria-invalid=true]');
  field?.closest('details')?.setAttribute('open', '');
  field?.focus();
  return Boolean(field);
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, ...button }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={styles.icon} aria-label={label} title={label} {...button}>
      <Icon size={16} />
    </button>
  );
}
