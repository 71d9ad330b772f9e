export { firstWhere } from "../utterance/search.js";
