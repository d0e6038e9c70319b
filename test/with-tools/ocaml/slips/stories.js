// The port of stories.ml.
const RULES = {
  tale: ['who deed end', 'who slept', 'tale end'],
  who: ['fox', 'crow', 'kind who', 'queen'],
  kind: ['old'],
  deed: ['met who', 'sang'],
  end: ['at last'],
};

export function port(Random, print) {
  const pick = (items) => items[Random.int(items.length)];
  const percent = (p) => Random.int(100) < p;
  const upto = (n) => 1 + Random.int(n);

  function expand(symbol) {
    if (!RULES[symbol]) return [symbol];
    const body = pick(RULES[symbol]);
    return body.split(' ').flatMap(expand);
  }

  function garble(words) {
    const kept = [];
    for (const word of words) {
      if (percent(20)) kept.push(word.slice(0, upto(word.length)));
      else kept.push(word);
    }
    return kept;
  }

  function price(tale) {
    const base = Random.float(tale.length);
    return tale.length > 4 ? base + Random.float(1) : base;
  }

  function haggle(offer, tries) {
    if (tries === 0 || Random.bool()) return offer;
    const off = upto(Math.trunc(offer / 3) + 1);
    return haggle(offer - off, tries - 1);
  }

  Random.init(8);
  const tales = [];
  for (let n = 25; n > 0; n--) tales.unshift(expand('tale'));
  const prices = tales.map(price);
  const told = tales.map(garble);
  for (const p of prices) print(`${haggle(20 + Math.trunc(p), 3)}`);
  print(pick(told).join(' '));
}
