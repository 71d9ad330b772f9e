export { loadHorne as loadKnowledgeAccents } from "./horne.js";
