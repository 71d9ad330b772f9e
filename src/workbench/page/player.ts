import type { Sentence } from "../../utterance/sentence.js";
import { byId, complain, enable, onPress } from "./dom.js";

const NO_ENGINE = "To play a sentence, install eSpeak NG and run caesura workbench.";

async function fetchSound({ lang, words }: Sentence): Promise<Blob> {
  const response = await fetch("speak", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ lang, words: words.map((word) => ({ ...word, why: undefined })) }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.blob();
}

/** Plays the sentence that is drawn, where the server has an engine for its language. */
export class Player {
  private readonly audio = new Audio();
  private voices: string[] = [];
  private sentence: Sentence | undefined;
  private fetching = false;

  constructor() {
    onPress("play", () => (this.audio.paused ? this.play() : this.audio.pause()));
    this.audio.onplay = () => this.refresh();
    this.audio.onpause = () => this.refresh();
    // Without the list, the button stays off and says why.
    this.findVoices().catch(() => {});
  }

  update(sentence: Sentence | undefined): void {
    this.sentence = sentence;
    this.refresh();
  }

  private async findVoices(): Promise<void> {
    this.voices = [...(await (await fetch("voices.json")).json())];
    this.refresh();
  }

  private refresh(): void {
    const { sentence, audio } = this;
    const voiced = sentence !== undefined && this.voices.includes(sentence.lang);
    enable("play", !audio.paused || (voiced && sentence.words.length > 0 && !this.fetching));
    Object.assign(byId("play"), {
      textContent: audio.paused ? "Play" : "Stop",
      title: sentence && !voiced ? NO_ENGINE : "",
    });
  }

  private async play(): Promise<void> {
    if (!this.sentence) return;
    this.fetching = true;
    this.refresh();
    try {
      const sound = await fetchSound(this.sentence);
      URL.revokeObjectURL(this.audio.src);
      this.audio.src = URL.createObjectURL(sound);
      await this.audio.play();
    } catch (error) {
      complain(`The sentence could not be played. ${(error as Error).message}`);
    }
    this.fetching = false;
    this.refresh();
  }
}
