/** What a generator knows of a sentence. */
export interface Concept {
  domain?: string;
}

/** What a generator knows of a token. */
export interface TokenNotes {
  deixis?: boolean;
}
