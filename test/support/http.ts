/** Posts a GraphQL request. Gives `data` and `errors`, with the status and headers beside them. */
export async function post(url: string, body: object, headers: Record<string, string> = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  const { data, errors } = JSON.parse(await response.text());
  return { status: response.status, headers: response.headers, data, errors };
}

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
