# One statement of a grammar file. The tokens come from lexer.ts and the nodes are those of ast.ts.
# Lists recur to the left, which an Earley parser reads in linear time.
@preprocessor typescript

@{%
const lexer = { has: () => true };
const named = ([{ value, place }]) => ({ text: value, place });
const second = ([, inner]) => inner;
const append = ([list, , last]) => [...list, last];
%}

@lexer lexer

statement ->
    choice ":>" body "."     {% ([regent, , body]) => ({ kind: "rule", regent, body, place: regent[0].place }) %}
  | %macro "=" body "."      {% ([{ value, place }, , body]) => ({ kind: "macro", name: value, body, place }) %}
  | "include" %string "."    {% ([{ place }, { value }]) => ({ kind: "include", path: value, place }) %}

body ->
    null                     {% () => [] %}
  | items ",":?              {% id %}

items ->
    item
  | items "," item           {% append %}
  | items order              {% ([list, last]) => [...list, last] %}

item -> slot {% id %} | order {% id %}

slot -> (name "=" {% id %}):? choice repeat:?
  {% ([name, choice, repeat]) =>
       ({ kind: "slot", ...(name && { name }), choice, repeat: repeat ?? "", place: (name ?? choice[0]).place }) %}

repeat -> ("?" | "*" | "+")  {% ([[mark]]) => mark.value %}

choice -> term | choice "|" term {% append %}

term -> (label ":" {% id %}):? atom features:?
  {% ([label, atom, constraints]) =>
       ({ ...(label && { label }), atom, constraints: constraints ?? [], place: (label ?? atom).place }) %}

atom ->
    (%name | %string)        {% ([token]) => ({ kind: "name", ...named(token) }) %}
  | %macro                   {% (token) => ({ kind: "macro", ...named(token) }) %}
  | "(" choice ")"           {% ([{ place }, choice]) => ({ kind: "group", choice, place }) %}

features ->
    "(" ")"                  {% () => [] %}
  | "(" constraints ")"      {% second %}

constraints -> constraint | constraints "," constraint {% append %}

constraint -> feature ("=" | "==" | "!=") value
  {% ([feature, [operator], value]) => ({ feature, operator: operator.value, value, place: feature.place }) %}

constraint -> ("+" | "-") label
  {% ([[{ value, place }], dependent]) => ({ dependent, present: value === "+", place }) %}

feature ->
    name                     {% id %}
  | name "[" %name "]"       {% ([name, , layer]) => ({ ...name, text: `${name.text}[${layer.value}]` }) %}

value ->
    %variable                {% (token) => ({ variable: named(token) }) %}
  | values                   {% ([choice]) => ({ choice }) %}

values -> bare | values "|" bare {% append %}

bare -> atom                 {% ([atom]) => ({ atom, constraints: [], place: atom.place }) %}

order -> "{" (chains ",":? {% id %}):? "}"
  {% ([{ place }, chains]) => ({ kind: "order", chains: chains ?? [], place }) %}

chains -> chain | chains "," chain {% append %}

chain ->
    step "<" step            {% ([first, , last]) => [first, last] %}
  | chain "<" step           {% append %}

step -> label | "[" labels "]" {% second %}

labels -> label | labels "," label {% append %}

label ->
    name                     {% id %}
  | label ":" %name          {% ([label, , subtype]) => ({ ...label, text: `${label.text}:${subtype.value}` }) %}

name -> %name                {% named %}
