/** Each X-SAMPA symbol that differs from its IPA, then that IPA. */
const SYMBOLS =
  "\" ˈ % ˌ : ː ' ʲ = \u0329 ~ \u0303 _~ \u0303 _= \u0329 _^ \u032f _h ʰ _w ʷ _j ʲ _ \u0361 ? ʔ { æ } ʉ @ ə @` ɚ " +
  "1 ɨ 2 ø 3 ɜ 3` ɝ 4 ɾ 5 ɫ 6 ɐ 7 ɤ 8 ɵ 9 œ & ɶ A ɑ B β C ç D ð E ɛ F ɱ G ɣ H ɥ I ɪ J ɲ K ɬ L ʎ M ɯ N ŋ O ɔ " +
  "P ʋ Q ɒ R ʁ R\\ ʀ S ʃ T θ U ʊ V ʌ W ʍ X χ Y ʏ Z ʒ d` ɖ g ɡ h\\ ɦ j\\ ʝ l` ɭ n` ɳ r\\ ɹ r\\` ɻ s` ʂ s\\ ɕ " +
  "t` ʈ x\\ ɧ z` ʐ z\\ ʑ";

const IPA = new Map(SYMBOLS.match(/\S+ \S+/g)?.map((pair) => pair.split(" ") as [string, string]));

/** A symbol that it does not know is left as it is. */
export function xSampaToIpa(sampa: string): string {
  return sampa.replace(/_[~=^hwj]|.\\?`?/gs, (symbol) => IPA.get(symbol) ?? symbol);
}
