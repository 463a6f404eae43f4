// Requests to the app. Addresses are relative, so each one carries the token.

/** The app answered, and said no. `offer` names the way out, if there is one. */
export class Refusal extends Error {
  constructor({ error, offer }) {
    super(error);
    this.offer = offer;
  }
}

export async function request(route, body, { query = {}, keepalive = false } = {}) {
  const search = new URLSearchParams({ lang: document.documentElement.lang, ...query });
  const response = await fetch(`${route}?${search}`, { method: "POST", body, keepalive });
  // Any other failure, a 403 from an app that was started again included, means no answer.
  if (!response.ok) throw new Refusal(await response.json());
  return response;
}

export async function post(route, values = {}, options = {}) {
  return (await request(route, JSON.stringify(values), options)).json();
}
