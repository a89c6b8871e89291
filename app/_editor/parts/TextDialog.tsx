import { useId, useState, type FormEvent, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { Button, Dialog, Fault } from '../../_ui';

interface TextDialogProps {
  title: string;
  label: string;
  initial?: string;
  maxLength: number;
  /** The label of the button. */
  answer: string;
  /** What it throws is shown, and the dialog stays. */
  onAnswer(text: string): void;
  onClose(): void;
  children: ReactNode;
}

/** Asks for one line of text. */
export function TextDialog(props: TextDialogProps): ReactNode {
  const { title, label, initial = '', maxLength, answer, onAnswer, onClose, children } = props;
  const id = useId();
  const [text, setText] = useState(initial);
  const [fault, setFault] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (text.trim() === '') return setFault(`Give a ${label.toLowerCase()} first.`);
    try {
      onAnswer(text);
      onClose();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <Dialog title={title} closeLabel="Cancel" onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        {children}
        <label htmlFor={id}>{label}</label>
        <span className="inputBox">
          <input
            id={id}
            // A dialog gives the focus to what has this attribute, which React does not write.
            ref={(input) => input?.setAttribute('autofocus', '')}
            autoComplete="off"
            maxLength={maxLength}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </span>
        <Fault>{fault}</Fault>
        <footer className="answers">
          <Button type="submit" look="primary">
            {answer}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
