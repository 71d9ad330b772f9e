import { CaesuraError } from "../utterance/errors.js";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder. Check the path"],
  ["ENOTDIR", "a part of the path is no folder. Check the path"],
  ["EISDIR", "it is a folder. Name a file"],
  ["EACCES", "permission is denied. Check its owner and mode"],
  ["EPERM", "permission is denied. Check its owner and mode"],
  ["EROFS", "the disk is read-only. Choose another place"],
  ["ENOSPC", "the disk is full. Free some space"],
  ["EDQUOT", "the disk quota is used up. Free some space"],
  ["EFBIG", "it would pass the limit on a file's size. Write less to one file"],
]);

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

/** The system's refusal to read or write a file, as an error of our own. */
export function fileFailure(action: "read" | "write", file: string, error: unknown): CaesuraError {
  if (error instanceof CaesuraError) return error;
  const cause = CAUSES.get(codeOf(error) ?? "") ?? (error as Error).message;
  return new CaesuraError(`cannot-${action}`, `Cannot ${action} it: ${cause}.`, { file });
}
