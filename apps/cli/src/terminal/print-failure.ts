// Matched by name: importing the classes would load the whole server for every command.
const WORDED_FOR_USERS = ["SetupError", "StartError", "FileError"];

const FILE_FAULTS: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOENT: "there is no such file or folder",
  EEXIST: "a file of that name is in the way",
  EISDIR: "it is a folder",
  ENOTDIR: "part of that path is a file",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** Prints a sentence for what the user can mend, and the whole error for a fault of ours. */
export function printFailure(error: unknown): void {
  console.error(sentenceFor(error) ?? error);
  process.exitCode = 1;
}

/** Undefined for a fault of ours. */
export function sentenceFor(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if (WORDED_FOR_USERS.includes(error.name)) return error.message;
  if (error.name === "AbortError") return "Stopped before finishing; nothing was changed.";
  const fault = "code" in error ? FILE_FAULTS[String(error.code)] : undefined;
  return fault && `Cannot use ${"path" in error ? String(error.path) : "a file"}: ${fault}.`;
}
