// The names that Universal Dependencies, version 2, defines for all languages.

const names = (list: string): string[] => list.trim().split(/\s+/);

export const CATEGORIES = names(
  "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X",
);

export const RELATIONS = names(`
  acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated
  expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum
  root vocative xcomp`);

const VALUES = {
  Abbr: "Yes",
  Animacy: "Anim Hum Inan Nhum",
  Aspect: "Hab Imp Iter Perf Prog Prosp",
  Case: `Nom Acc Dat Gen Voc Loc Ins Abs Erg Abe Ben Cau Cmp Cns Com Dis Equ Ess Par Tem Tra Abl Add Ade All
    Del Ela Ill Ine Lat Per Sbe Sbl Spl Sub Sup Ter`,
  Clusivity: "Ex In",
  Definite: "Def Ind Com Cons Spec",
  Degree: "Pos Cmp Sup Abs Aug Dim Equ",
  Deixis: "Abv Bel Even Med Nvis Prox Remt",
  Evident: "Fh Nfh",
  ExtPos: CATEGORIES.join(" "),
  Foreign: "Yes",
  Gender: "Masc Fem Neut Com",
  Mood: "Ind Imp Sub Cnd Adm Des Int Irr Jus Nec Opt Pot Prp Qot",
  Number: "Sing Plur Coll Count Dual Grpa Grpl Inv Pauc Ptan Tri",
  NumForm: "Combi Digit Roman Word",
  NumType: "Card Ord Dist Frac Mult Range Sets",
  Person: "0 1 2 3 4",
  Polarity: "Neg Pos",
  Polite: "Elev Form Humb Infm",
  Poss: "Yes",
  PronType: "Prs Art Dem Emp Exc Ind Int Neg Rcp Rel Tot",
  Reflex: "Yes",
  Style: "Arch Coll Expr Form Rare Slng Vrnc Vulg",
  Tense: "Pres Past Fut Imp Pqp",
  Typo: "Yes",
  VerbForm: "Fin Inf Part Ger Conv Gdv Sup Vnoun",
  Voice: "Act Pass Mid Antip Bfoc Cau Dir Inv Lfoc Rcp",
};

export const FEATURES: ReadonlyMap<string, string[]> = new Map(
  Object.entries(VALUES).map(([feature, values]) => [feature, names(values)]),
);
