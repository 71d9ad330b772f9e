/** What a SOLE document says of the noun phrases around a token, the innermost winning. */
export interface SoleNotes {
  newness?: "new" | "old";
  mentionedCount?: number;
  /** The phrase is the verb's second argument. */
  arg2?: boolean;
  deixis?: "genitive" | "accusative";
  /** The phrase holds a proper noun. */
  properGroup?: boolean;
  /** On the phrase's nouns only. */
  focus?: "strong" | "normal" | "weak";
}
