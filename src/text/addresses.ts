import { matchAt } from "./regular.js";
import type { Cues } from "./surroundings.js";

const URL = /(?:[a-z]{2,8}:\/\/|mailto:|www\.|[a-z]:\\)[^\s<>"]{0,999}[^\s<>".,;:!?'*)\]}]/iy;
const EMAIL = /[\p{L}\d][\p{L}\d._%+'-]{0,63}@[\p{L}\d]+(?:[.-][\p{L}\d]+){0,12}/uy;
const HOST =
  /[\p{L}\d][\p{L}\d_-]{0,63}(?:\.[\p{L}\d][\p{L}\d_-]{0,63}){0,8}\.(\p{L}[\p{L}\d]{0,9})(?![\p{L}\d])/uy;
/** The folders of "src/app/main.py". */
const FOLDERS = /(?:[a-z][\w-]{0,63}\/){0,12}/y;
const PORT_AND_PATH = /(?::\d{2,5})?(?:\/(?:[^\s<>"]{0,999}[^\s<>".,;:!?'*)\]}])?)?/y;
const IP_AND_PORT = /\d{1,3}(?:\.\d{1,3}){3}(?::\d{2,5}|\/\d\d?)(?!\d)/y;
const FILE_PATH = /(?<![^\s("'])(?:~|\.{1,2}|\/[\w.-]{1,64})(?:\/[\w.-]{0,63}\w){1,24}\/?/y;

const INNER_MARK = /\S{0,80}?[.@:/]\S/y;

/** A quick test that spares most tokens the patterns. */
export const mayHoldAddress = (text: string, at: number): boolean => matchAt(INNER_MARK, text, at) !== "";

/** The length of the URL, e-mail address, host, file name or path at `at`, or 0. */
export function addressLength(text: string, at: number, cues: Cues): number {
  for (const pattern of [URL, EMAIL, IP_AND_PORT, FILE_PATH]) {
    const { length } = matchAt(pattern, text, at);
    if (length > 0) return length;
  }
  HOST.lastIndex = at + matchAt(FOLDERS, text, at).length;
  const host = HOST.exec(text);
  if (!host || !cues("domain", host[1])) return 0;
  return HOST.lastIndex - at + matchAt(PORT_AND_PATH, text, HOST.lastIndex).length;
}
