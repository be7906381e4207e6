const API_KEY = 'digiwallet-key';
const OUTLET = '39995534';

const LAST_DAY = { year: 365, month: 31, week: 7, day: 0, manual: 0 };
const REQUEST_FIELDS =
  'outletID test recurFrequency recurAmount recurFrequencyUnit recurDelay recurPayments description consumerIP returnURL cancelURL reportURL consumerEmail'.split(
    ' ',
  );
const CHECK_ANSWERS = {
  paid: '000000 OK',
  pending: 'DW_SE_0020 Transaction has not been completed, try again later',
  failed: 'DW_SE_0023 Transaction could not be processed',
  returned: 'DW_SE_0023 Transaction could not be processed',
};

const ok = (fields, status = 200) => ({ status, body: { status: 0, message: 'Done', ...fields } });
const invalid = (field, sentence) => ({
  status: 400,
  body: { status: 1, message: 'Validation failed', errors: { [field]: [sentence] } },
});

function problemIn(form, known, required, amounts) {
  const stray = Object.keys(form).find((name) => !known.includes(name));
  if (stray) return invalid(stray, `${stray} is not a parameter.`);
  const missing = required.find((name) => !form[name]);
  if (missing) return invalid(missing, `${missing} cannot be blank.`);
  if (form.outletID !== OUTLET) return invalid('outletID', 'There is no outlet for this ID.');
  const wrong = amounts.find((name) => form[name] && !(/^\d+$/.test(form[name]) && form[name] >= 49));
  return wrong && invalid(wrong, `Amount too low, the minimum is set to: 49 - ${form[wrong]} given.`);
}

/** DigiWallet's e-mandates and recurring cards, as its manuals describe them. */
function create({ url, callBack }) {
  const [requests, transactions] = [[], []];
  const state = { declinesCards: false };
  const report = (request, fields) =>
    request.reportURL && callBack(request.reportURL, { method: 'POST', body: new URLSearchParams(fields) });

  function reportPayment({ id, request, cents, state: outcome }) {
    const card = request.product === 'creditcard' && { amount: cents, mandateid: request.mandateID };
    report(request, {
      trxid: id,
      rtlo: OUTLET,
      status: outcome === 'paid' ? 'Success' : 'Rejected',
      ...card,
    });
  }

  function transact(request, cents, outcome) {
    const transaction = {
      id: String(7001 + transactions.length),
      request,
      cents: Number(cents),
      state: outcome,
    };
    transactions.push(transaction);
    if (outcome !== 'pending') reportPayment(transaction);
    return transaction;
  }

  function createRequest(product, form) {
    const isCard = product === 'creditcard';
    const required = [
      'recurFrequency',
      'recurDelay',
      'description',
      'consumerIP',
      'returnURL',
      ...(isCard ? ['initialAmount'] : []),
    ];
    const problem = problemIn(
      form,
      [...REQUEST_FIELDS, ...(isCard ? ['initialAmount', 'currencyCode'] : [])],
      required,
      ['recurAmount', 'initialAmount'],
    );
    if (problem) return problem;

    const lastDay = LAST_DAY[form.recurFrequency];
    if (lastDay === undefined) return invalid('recurFrequency', 'Unknown frequency.');
    if ((form.recurFrequency === 'manual') === Boolean(form.recurAmount))
      return invalid('recurAmount', 'It does not fit the frequency.');
    if (
      lastDay
        ? !(form.recurFrequencyUnit >= 1 && form.recurFrequencyUnit <= lastDay)
        : form.recurFrequencyUnit
    )
      return invalid('recurFrequencyUnit', 'It does not fit the frequency.');

    const id = 1001 + requests.length;
    requests.push({
      ...form,
      product,
      id,
      isTest: form.test === '1',
      status: 'Open',
      launchURL: `${url()}/launch/${id}`,
    });
    return ok({ mandateRequestID: id, launchURL: requests.at(-1).launchURL }, 201);
  }

  const find = (product, isTest, field, id) =>
    requests.find((each) => each.product === product && each.isTest === isTest && String(each[field]) === id);

  function charge(product, form) {
    const problem = problemIn(
      form,
      ['outletID', 'mandateID', 'chargeAmount', 'test'],
      ['mandateID', 'chargeAmount'],
      ['chargeAmount'],
    );
    if (problem) return problem;
    const request = find(product, form.test === '1', 'mandateID', form.mandateID);
    if (request?.mandateStatus !== 'Active')
      return invalid('mandateID', 'There is no active mandate for this ID.');
    if (request.recurFrequency !== 'manual')
      return invalid('mandateID', 'Only a manual mandate can be charged.');

    if (product === 'emandates')
      return ok({
        transactionID: Number(transact(request, form.chargeAmount, 'pending').id),
        transactionStatus: 'Open',
      });
    const { id } = transact(request, form.chargeAmount, state.declinesCards ? 'failed' : 'paid');
    const result = state.declinesCards
      ? ['Failed', '51', 'Insufficient funds']
      : ['Success', '00', 'Payment accepted'];
    return ok({
      transactionID: Number(id),
      transactionStatus: result[0],
      acquirerResponseCode: result[1],
      acquirerMessage: result[2],
    });
  }

  function check(method, { rtlo, trxid, test, once }) {
    const found = transactions.find(
      ({ id, request }) =>
        id === trxid &&
        request.isTest === (test === '1') &&
        (request.product === 'creditcard') === (method === 'creditcard'),
    );
    if (!found || rtlo !== OUTLET) return { body: 'DW_XE_0003 Validation failed' };
    if (once !== '0' && found.isChecked) return { body: 'DW_SE_0028 Transaction already checked' };
    found.isChecked = true;
    return { body: CHECK_ANSWERS[found.state] };
  }

  function answer({ method, url: { pathname, searchParams }, headers, body }) {
    const [product, resource, outlet, id, test] = pathname.slice(1).split('/');
    if (resource === 'check') return check(product, Object.fromEntries(searchParams));
    if (headers.authorization !== `Bearer ${API_KEY}`)
      return { status: 401, body: { status: 1, message: 'Bad credentials' } };
    if (!['emandates', 'creditcard'].includes(product)) return { status: 404 };

    if (method === 'POST') {
      const form = Object.fromEntries(new URLSearchParams(body.toString()));
      return (
        { 'mandate-request/undefined': createRequest, 'mandate/charge': charge }[`${resource}/${outlet}`]?.(
          product,
          form,
        ) ?? { status: 405 }
      );
    }
    if (outlet !== OUTLET) return invalid('outletID', 'There is no outlet for this ID.');
    if (resource === 'mandate-request') {
      const request = find(product, test === '1', 'id', id);
      return request
        ? ok({ mandateRequestStatus: request.status, mandateID: request.mandateID })
        : invalid('mandateRequestID', 'There is no mandate request for this ID.');
    }
    const mandate = find(product, test === '1', 'mandateID', id);
    if (!mandate) return invalid('mandateID', 'There is no mandate for this ID.');
    if (method === 'DELETE') mandate.mandateStatus = 'Terminated';
    return ok({ mandateStatus: mandate.mandateStatus });
  }

  const requestAt = (launchUrl) => requests.find(({ launchURL }) => launchURL === launchUrl);

  return {
    answer,
    state,
    requestAt,
    sign(launchUrl, status = 'Finalized') {
      const request = Object.assign(requestAt(launchUrl), { status });
      if (status === 'Finalized')
        Object.assign(request, { mandateID: request.id + 4000, mandateStatus: 'Active' });
      if (request.initialAmount && ['Finalized', 'Failed'].includes(status))
        transact(request, request.initialAmount, status === 'Failed' ? 'failed' : 'paid');
      report(request, { eventType: `mandateRequest${status}`, mandateRequestID: request.id });
      return `${request.returnURL}?mandateRequestID=${request.id}`;
    },
    /** The day of a scheduled payment has come. */
    recur: (launchUrl) => transact(requestAt(launchUrl), requestAt(launchUrl).recurAmount, 'paid').id,
    ledger: () =>
      transactions.map(({ id, cents, state: outcome }) => ({
        id,
        amount: (cents / 100).toFixed(2),
        state: outcome,
      })),
    settle: (id, outcome) =>
      reportPayment(
        Object.assign(
          transactions.find((each) => each.id === id),
          { state: outcome },
        ),
      ),
  };
}

export const DIGIWALLET = {
  setting: 'digiWalletUrl',
  input: { digiWallet: { outletId: OUTLET, apiKey: API_KEY, takesCards: true } },
  create,
};
