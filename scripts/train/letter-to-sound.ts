// Trains models/en/letter-to-sound.model on the CMU dictionary. A tenth of the words is withheld, and the
// model that ships is the one measured on them.

import { packModel } from "../../src/learning/model-file.js";
import {
  LETTER_TO_SOUND_FILE,
  LETTER_TO_SOUND_KIND,
  openLetterToSound,
} from "../../src/pronunciation/english/letter-to-sound.js";
import { writeModel } from "../corpora.js";
import { countInto } from "../network/training.js";
import { align } from "../pronunciation/align.js";
import { trainNgrams } from "../pronunciation/kneser-ney.js";
import { measureLetterToSound, splitDictionary } from "../pronunciation/withheld.js";

const ORDER = 8;
/** Trades accuracy for size: an n-gram must gain this much log likelihood to stay. */
const PRUNING = 1.3;
/** A graphone that is rarer than this comes from an abbreviation or a slip in the dictionary. */
const LEAST_COUNT = 6;

const { training, withheld } = splitDictionary();
const aligned = align(training);
const counts = countInto(new Map(), aligned.flat());
const usable = aligned.filter((path) => path.every((graphone) => (counts.get(graphone) ?? 0) >= LEAST_COUNT));
const graphones = ["", ...new Set(usable.flat())].sort();
const symbols = new Map(graphones.map((graphone, symbol) => [graphone, symbol]));
const sequences = usable.map((path) => path.map((graphone) => symbols.get(graphone) ?? 0).reverse());

const file = packModel(LETTER_TO_SOUND_KIND, { graphones }, trainNgrams(sequences, ORDER, PRUNING));
writeModel(LETTER_TO_SOUND_FILE, file);
console.log(measureLetterToSound(openLetterToSound(file), withheld));
