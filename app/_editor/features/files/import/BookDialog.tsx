import { useState, type ReactNode } from 'react';
import type { BookFile } from '@/lib/formats/price-book-file';
import { messageOf } from '@/lib/input-error';
import { pricesIn } from '@/lib/scenario/book-prices';
import { importBook } from '@/lib/scenario/edits/price-book-edits';
import { unusedRates } from '@/lib/scenario/records/material';
import { BOOK_KEYS } from '@/lib/scenario/records/price-book';
import { PRICE_NUMBERS } from '@/lib/scenario/records/prices';
import { Button, CheckField, Disclosure, Fault, useUnits } from '../../../../_ui';
import { jobs } from '../../../../_workers/jobs';
import { useEditor, useEditorState } from '../../../context';
import { Facts } from '../../../parts/lists';
import type { ImportProps } from './importers';
import { OneFileDialog } from './OneFileDialog';

export function BookDialog(props: ImportProps): ReactNode {
  return (
    <OneFileDialog
      {...props}
      noun="Price books"
      read={(file, signal) => jobs.files.readPriceBookFile({ file }, { signal })}
    >
      {(read) => <BookPreview read={read} onDone={props.onClose} />}
    </OneFileDialog>
  );
}

function BookPreview({
  read: { book, materialRates, remarks },
  onDone,
}: {
  read: BookFile;
  onDone(): void;
}): ReactNode {
  const units = useUnits();
  const { doc } = useEditor();
  const { priceBooks, materials = [] } = useEditorState((state) => state.scenario);
  const [isForAll, setForAll] = useState(true);
  const [fault, setFault] = useState<string>();
  const prices = pricesIn(book);

  function add(): void {
    try {
      importBook(doc, book, materialRates, isForAll);
      onDone();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <>
      <h3>{book.name}</h3>
      <p>
        In {book.currency}, {book.date ? `at prices of ${book.date}` : 'with no price date'}.
        {priceBooks?.some(({ name }) => name === book.name) && ' It replaces the price book of that name.'}
      </p>
      <ul className="muted">
        {[...remarks, ...unusedRates(materials, materialRates)].map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
      </ul>
      <Disclosure title="Rates as read">
        <Facts
          facts={BOOK_KEYS.map((key) => {
            const [{ label, unit }, rate] = [PRICE_NUMBERS[key], prices[key]];
            return rate !== undefined && [label, units.settingText(rate, unit)];
          })}
        />
      </Disclosure>
      <CheckField label="Price every design from it" checked={isForAll} onChange={setForAll} />
      <Fault>{fault}</Fault>
      <footer className="answers">
        <Button look="primary" onClick={add}>
          Add the price book
        </Button>
      </footer>
    </>
  );
}
