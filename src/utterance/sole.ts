/** What a SOLE document says of the innermost noun phrase around a token. */
export interface SoleNotes {
  newness?: "new" | "old";
  /** The phrase is the verb's second argument. */
  arg2?: boolean;
  deixis?: "genitive" | "accusative";
  /** The phrase holds a proper noun. */
  properGroup?: boolean;
}
