import { Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../_ui/Button';
import { ShareDialog, type ShareProps } from './ShareDialog';

export function ShareButton(props: ShareProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="primary" icon={Share2} shrinks onClick={() => setOpen(true)}>
        Share
      </Button>
      {isOpen && <ShareDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
