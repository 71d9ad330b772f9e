// Trains the networks that tag words and score arcs.
import { writeModel } from "../corpora.js";
import { fitSyntax, labelWith, readMaterial } from "../syntax/fit.js";
import { plainSentences } from "../syntax/plain-text.js";
import { ENGLISH, SWEDISH, SWEDISH_START, TEACHER } from "../syntax/recipes.js";

const material = await readMaterial("en");
const teacher = await fitSyntax(TEACHER, material);
const silver = await labelWith(teacher, material.classesOf, await plainSentences());
writeModel("models/en/syntax.model", await fitSyntax(ENGLISH, { ...material, silver }));

const start = await fitSyntax(SWEDISH_START, material);
writeModel("models/sv/syntax.model", await fitSyntax(SWEDISH, { ...(await readMaterial("sv")), start }));
