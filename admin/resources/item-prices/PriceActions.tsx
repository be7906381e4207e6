import { required, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateItemPriceInput, ItemPriceRecordFragment as Price } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { DecimalInput, PickInput } from '../../components/inputs.tsx';

const CREATE = graphql(`
  mutation CreateItemPrice($input: CreateItemPriceInput!) {
    createItemPrice(input: $input) {
      id
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateItemPrice($id: ID!, $input: UpdateItemPriceInput!) {
    updateItemPrice(id: $id, input: $input) {
      id
    }
  }
`);
const REMOVE = graphql(`
  mutation DeleteItemPrice($id: ID!) {
    deleteItemPrice(id: $id)
  }
`);

export interface PriceFilter {
  itemId?: string;
  priceListId?: string;
}

function PriceInput({ autoFocus }: { autoFocus?: boolean }) {
  return (
    <DecimalInput
      source="sellingPrice"
      autoFocus={autoFocus}
      validate={required()}
      helperText="resources.itemPrices.priceHint"
    />
  );
}

/** Asks for whichever of the item and the list is not known. */
export function AddPriceButton({ itemId, priceListId }: PriceFilter) {
  return (
    <FormButton
      label="resources.itemPrices.add"
      permission="billing:write"
      submit={(values) =>
        request(CREATE, {
          input: toInput<CreateItemPriceInput>('CreateItemPriceInput', { itemId, priceListId, ...values }),
        })
      }
    >
      {!priceListId && (
        <PickInput source="priceListId" reference="priceLists" autoFocus validate={required()} />
      )}
      {!itemId && (
        <PickInput source="itemId" reference="items" autoFocus={Boolean(priceListId)} validate={required()} />
      )}
      <PriceInput />
    </FormButton>
  );
}

export function PriceActions() {
  const price = useRecordContext<Price>();
  if (!price) return null;
  const { id, sellingPrice } = price;
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      <FormButton
        label="ra.action.edit"
        title="resources.itemPrices.change"
        permission="billing:write"
        defaultValues={{ sellingPrice }}
        submit={(values) => request(UPDATE, { id, input: toInput('UpdateItemPriceInput', values) })}
      >
        <PriceInput autoFocus />
      </FormButton>
      <ActionButton
        label="ra.action.remove"
        confirm="resources.itemPrices.removeWarning"
        permission="billing:write"
        color="error"
        act={() => request(REMOVE, { id })}
      />
    </span>
  );
}
