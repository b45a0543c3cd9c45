const fetched = new Map<string, Promise<unknown>>();

/** A JSON file of the site. It is fetched once, unless that fails. */
export function fetchOnce<Data>(url: string): Promise<Data> {
  let result = fetched.get(url);
  if (!result) {
    result = fetch(url).then((response) => {
      if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
      return response.json();
    });
    result.catch(() => fetched.delete(url));
    fetched.set(url, result);
  }
  return result as Promise<Data>;
}
