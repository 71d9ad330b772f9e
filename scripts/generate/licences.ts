// The package ships data derived from these, so it ships their notices.
import { writeFileSync } from "node:fs";
import { noticesOf } from "../notices.js";

const SOURCES = ["cmu-pronouncing-dictionary", "wink-nlp", "wink-eng-lite-web-model"];

writeFileSync(
  new URL("../../generated/licences.txt", import.meta.url),
  noticesOf(SOURCES.map((name) => `node_modules/${name}`)),
);
