import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './controls.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet';
  icon?: LucideIcon;
  /** To its icon, on a narrow screen. */
  shrinks?: boolean;
}

export function Button({ look, icon: Icon, shrinks, children, ...button }: ButtonProps): ReactNode {
  const classes = [styles.button, look && styles[look], shrinks && styles.shrinks];
  return (
    <button type="button" className={classes.filter(Boolean).join(' ')} {...button}>
      {Icon && <Icon size={15} />}
      {children}
    </button>
  );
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
