// The URL's query holds the fields and the place of the map, so a reload or a shared link shows the same.

/** The text that the URL has for `name`. */
export function fromLink(name: string): string | undefined {
  return new URLSearchParams(location.search).get(name) ?? undefined;
}

/** Puts `texts` into the URL, and takes out those that are `undefined`. */
export function keepInLink(texts: Record<string, string | undefined>): void {
  const query = new URLSearchParams(location.search);
  for (const [name, text] of Object.entries(texts)) {
    if (text === undefined) query.delete(name);
    else query.set(name, text);
  }
  // Browsers limit how often a page may do this.
  if (`?${query}` !== location.search) history.replaceState(null, '', `?${query}`);
}
