/** The reply is one error that names the limit and its figure. */
export function expectLimit({ status, errors }, limit: string, expectedStatus = 400) {
  expect([status, errors.length]).toEqual([expectedStatus, 1]);
  expect(errors[0]).toMatchObject({ extensions: { code: 'LIMIT_EXCEEDED', limit } });
  expect(errors[0].message).toMatch(
    new RegExp(`limit.*${errors[0].extensions.max}|${errors[0].extensions.max}.*limit`),
  );
}
