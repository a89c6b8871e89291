import { BookOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { PRESETS } from '@/lib/road';
import { bookOf } from '@/lib/scenario/book-prices';
import { chooseBook, ensureBook } from '@/lib/scenario/edits/price-book-edits';
import { applyPriceList, changeDesign, type DesignChange } from '@/lib/scenario/edits/route-edits';
import { nearestPriceList } from '@/lib/scenario/records/design-settings';
import { BOOK_KEYS, WEIGHT_KEYS } from '@/lib/scenario/records/price-book';
import {
  currencySchema,
  DEFAULT_CURRENCY,
  MAX_CURRENCY_LENGTH,
  PRICE_NUMBERS,
} from '@/lib/scenario/records/prices';
import type { Designed } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import { Button, Disclosure, NumberFields, SelectField, showNotice, TextField } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { MAIN_KEYS, PRICE_GROUPS, WHEN_EMPTY } from './price-groups';
import { PriceBookDialog } from './PriceBookDialog';

const EDITED = 'edited';
const BOOK = 'book ';

/** The team's price books, and then the lists to start from. */
export function PriceListChoice({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const priceBooks = useEditorState((state) => state.scenario.priceBooks);
  const book = bookOf({ priceBooks }, route.design);
  const { preset, isEdited } = nearestPriceList(route.design);
  const isOwn = isEdited && !book;
  const options = {
    ...Object.fromEntries((priceBooks ?? []).map(({ id, name }) => [BOOK + id, name])),
    ...(isOwn && { [EDITED]: `${preset.label}, edited` }),
    ...Object.fromEntries(PRESETS.map(({ id, label }) => [id, label])),
  };

  function choose(chosenId: string): void {
    const chosen = PRESETS.find(({ id }) => id === chosenId);
    if (chosen) applyPriceList(doc, route.id, chosen);
    else if (chosenId.startsWith(BOOK)) chooseBook(doc, route.id, chosenId.slice(BOOK.length));
    if (chosen && isOwn)
      showNotice('brief', 'That replaced the edited prices and currency. Undo brings them back.');
  }

  return (
    <SelectField<string>
      label="Price list"
      help={
        book
          ? 'A price book. A change of its rates holds for every road that uses it.'
          : `Each list is in ${DEFAULT_CURRENCY}. Check these starting values against your own.`
      }
      options={options}
      value={book ? BOOK + book.id : isEdited ? EDITED : preset.id}
      onChange={choose}
    />
  );
}

export function PriceFields({ route }: { route: Designed }): ReactNode {
  const editor = useEditor();
  const { design } = route;
  const book = useEditorState((state) => bookOf(state.scenario, design));
  const canEdit = useEditorState((state) => state.canEdit);
  const [isOpen, setOpen] = useState(false);
  const change = (values: DesignChange): void => changeDesign(editor.doc, route.id, values);
  const numbers = {
    specs: PRICE_NUMBERS,
    values: design.prices,
    whenEmpty: WHEN_EMPTY,
    onChange: (prices: DesignChange['prices']) => change({ prices }),
  };
  const { fullPrices } = nearestPriceList(design).preset;
  const lacking =
    design.prices.haul === undefined
      ? BOOK_KEYS.filter((key) => design.prices[key] === undefined && key in fullPrices)
      : [];

  function openBook(): void {
    editor.attempt(() => {
      if (!book) ensureBook(editor.doc, route.id);
      setOpen(true);
    });
  }

  return (
    <Disclosure title="Prices">
      {(book ?? canEdit) && (
        <div className="row">
          <Button icon={BookOpen} onClick={openBook}>
            {book ? 'Open the price book' : 'Make a price book'}
          </Button>
        </div>
      )}
      <IfEditing>
        {lacking.length > 0 && (
          <div className="row">
            <Button
              onClick={() =>
                change({ prices: Object.fromEntries(lacking.map((key) => [key, fullPrices[key]])) })
              }
            >
              Price haul, land and piers too
            </Button>
          </div>
        )}
      </IfEditing>
      <TextField
        label="Currency"
        help="A label only: changing it converts nothing."
        maxLength={MAX_CURRENCY_LENGTH}
        value={design.currency}
        onChange={(text) => change({ currency: validate(currencySchema, text) })}
      />
      <NumberFields {...numbers} keys={MAIN_KEYS} />
      <p className="note">These two only steer this road’s search. They are no part of the works.</p>
      <NumberFields {...numbers} keys={WEIGHT_KEYS} />
      {PRICE_GROUPS.map(([title, keys]) => (
        <Disclosure key={title} title={title} isWide>
          <NumberFields {...numbers} keys={keys} />
        </Disclosure>
      ))}
      {isOpen && book && <PriceBookDialog book={book} designId={route.id} onClose={() => setOpen(false)} />}
    </Disclosure>
  );
}
