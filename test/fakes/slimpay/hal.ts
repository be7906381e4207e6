export const isCancellable = ({ mandate, executionStatus }) =>
  mandate && ['toprocess', 'toreplay'].includes(executionStatus);

/** How SlimPay writes its records, with the links that their state allows. */
export function createViews(url, state) {
  function links(paths) {
    const entries = Object.entries(paths)
      .filter(([, path]) => path)
      .map(([relation, path]) => [
        relation === 'next' ? relation : `https://api.slimpay.net/alps#${relation}`,
        { href: path.startsWith('/') ? url() + path : path, ...(path.includes('{') && { templated: true }) },
      ]);
    return { _links: Object.fromEntries(entries) };
  }

  const showOrder = ({ id, sent, state: orderState, page, payment, mandate }) => ({
    ...{ id, reference: sent.reference ?? id, state: orderState },
    ...(payment
      ? { pisUrl: page, pisTransactionUuid: payment.id }
      : { aisUrl: page, aisTransactionUuid: id }),
    ...links({
      'get-mandate': mandate && `/mandates/${mandate.id}`,
      'cancel-order': state.cancelsOrders && orderState.startsWith('open') && `/orders/${id}/cancellation`,
    }),
  });

  const showMandate = ({ id, reference, state: mandateState, dateSigned }) => ({
    ...{ id, reference, state: mandateState, dateSigned },
    ...links({
      'get-signatory': `/mandates/${id}/signatory`,
      'get-bank-account': `/mandates/${id}/bank-account`,
      'revoke-mandate': mandateState === 'active' && `/mandates/${id}/revocation`,
    }),
  });

  function showPayment(payment) {
    const { id, reference, amount, executionStatus, executionDate, replayCount } = payment;
    return {
      ...{
        id,
        reference,
        amount,
        currency: 'EUR',
        state: 'accepted',
        executionStatus,
        executionDate,
        replayCount,
      },
      ...links({ 'cancel-payment': isCancellable(payment) && `/payments/${id}/cancellation` }),
    };
  }

  const showIssue = ({ payment, ...issue }) => ({
    ...issue,
    ...links({
      'get-payment': `/payments/${payment.id}`,
      'ack-payment-issue': `/payment-issues/${issue.id}/ack`,
    }),
  });

  function pageOf(name, rows, { pathname, searchParams }) {
    const number = Number(searchParams.get('page') ?? 0);
    const size = Math.min(Number(searchParams.get('size') ?? 20), state.maxPageSize);
    const part = rows.slice(number * size, (number + 1) * size);
    const next = new URLSearchParams({ ...Object.fromEntries(searchParams), page: number + 1 });
    return {
      ...(part.length > 0 && { _embedded: { [name]: part } }),
      page: { size, number, totalElements: rows.length },
      ...links({ next: (number + 1) * size < rows.length && `${pathname}?${next}` }),
    };
  }

  return { links, showOrder, showMandate, showPayment, showIssue, pageOf };
}
