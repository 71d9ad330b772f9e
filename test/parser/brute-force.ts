// The definition of an analysis, applied as plainly as can be: try every tree, every rule, every
// slot for every dependent, and every value for every variable. It shares no code with the parser.

const VALUES = ["1", "2"];
const VARIABLES = ["x", "y"];

function product(choices) {
  return choices.reduce((all, some) => all.flatMap((start) => some.map((one) => [...start, one])), [[]]);
}

const nameOf = ({ label, category }) => label ?? category;
const isVariable = (value) => value.startsWith("$");

/** Whether the constraints hold once each variable has the value that `values` gives it. */
function holds({ constraints, presence }, features, values) {
  if (presence && presence.has !== `+${presence.name}` in features) return false;
  return constraints.every(({ feature, operator, value }) => {
    const wanted = isVariable(value) ? values[value.slice(1)] : value;
    const given = features[feature];
    if (given === undefined) return operator !== "==";
    return operator === "!=" ? given !== wanted : given === wanted;
  });
}

/** Whether a word gives this variable its value. Otherwise it must stay unbound. */
function binds({ constraints }, features, variable) {
  return constraints.some((c) => c.value === `$${variable}` && c.operator !== "!=" && c.feature in features);
}

function isOrdered(rule, head, fillers) {
  const placesOf = (name) =>
    name === "self"
      ? [head]
      : fillers.filter(({ pattern }) => nameOf(pattern) === name).map(({ word }) => word);
  return rule.orderings.every(([a, b]) => placesOf(a).every((x) => placesOf(b).every((y) => x < y)));
}

function isCounted(rule, fillers) {
  return rule.slots.every((slot) => {
    const count = fillers.filter((filler) => filler.slot === slot).length;
    return { "": count === 1, "?": count <= 1, "*": true, "+": count >= 1 }[slot.repeat];
  });
}

function outwardsOf(rule, own, fillers) {
  const matches = [{ pattern: rule.regent, features: own }, ...fillers];
  const domains = VARIABLES.map((variable) =>
    matches.some(({ pattern, features }) => binds(pattern, features, variable)) ? VALUES : [undefined],
  );
  return product(domains).flatMap(([x, y]) => {
    const values = { x, y };
    if (!matches.every(({ pattern, features }) => holds(pattern, features, values))) return [];
    const outward = { ...own };
    for (const { feature, operator, value } of rule.regent.constraints) {
      const unified = isVariable(value) ? values[value.slice(1)] : value;
      if (operator === "=" && unified !== undefined) outward[feature] = unified;
    }
    for (const { pattern } of fillers) outward[`+${nameOf(pattern)}`] = "Yes";
    return [outward];
  });
}

/** What a word can show its regent, given its dependents. Empty if it satisfies no rule. */
function readings(rules, words, head, dependents) {
  const own = rules.filter(({ regent }) => regent.category === words[head].upos);
  if (own.length === 0) return dependents.length === 0 ? [words[head].feats] : [];
  const all = own.flatMap((rule) => {
    const options = dependents.map(({ word, relation, outwards }) =>
      rule.slots.flatMap((slot) =>
        slot.patterns
          .filter(({ label, category }) => (label ?? "dep") === relation && category === words[word].upos)
          .flatMap((pattern) => outwards.map((features) => ({ word, slot, pattern, features }))),
      ),
    );
    return product(options)
      .filter((fillers) => isCounted(rule, fillers) && isOrdered(rule, head, fillers))
      .flatMap((fillers) => outwardsOf(rule, words[head].feats, fillers));
  });
  return [...new Map(all.map((features) => [JSON.stringify(features), features])).values()];
}

/** Lists every analysis of the words from `start` up to `end`, as its root and its `[word, regent, relation]` arcs. */
export function createEnumerator(rules, relations, words) {
  const known = new Map();
  return function enumerate(start, end) {
    const key = `${start} ${end}`;
    if (!known.has(key)) known.set(key, analyse(rules, relations, words, start, end, enumerate));
    return known.get(key);
  };
}

function analyse(rules, relations, words, start, end, enumerate) {
  const rows = (from, to) => {
    if (from === to) return [[]];
    return Array.from({ length: to - from }, (_, at) => from + at + 1).flatMap((cut) => {
      const firsts = enumerate(from, cut);
      const labelled = firsts.flatMap((tree) => relations.map((relation) => ({ ...tree, relation })));
      return product([labelled, rows(cut, to)]).map(([first, rest]) => [first, ...rest]);
    });
  };
  return Array.from({ length: end - start }, (_, at) => start + at).flatMap((head) =>
    product([rows(start, head), rows(head + 1, end)]).flatMap((sides) => {
      const dependents = sides.flat();
      const outwards = readings(rules, words, head, dependents);
      const arcs = dependents.flatMap(({ word, relation, arcs }) => [[word, head, relation], ...arcs]);
      return outwards.length > 0 ? [{ word: head, outwards, arcs }] : [];
    }),
  );
}
