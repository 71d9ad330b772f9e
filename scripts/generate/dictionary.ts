// Packs the CMU dictionary so that it can be searched without being parsed.
import { writeFileSync } from "node:fs";
import { DICTIONARY_FILE, packDictionary } from "../../src/utterance/dictionary.js";
import { cmuEntries } from "../cmudict.js";

writeFileSync(new URL(`../../${DICTIONARY_FILE}`, import.meta.url), packDictionary(cmuEntries()));
