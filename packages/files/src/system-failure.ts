import { failure } from "@jtdkit/core";

const causes: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is a file, not a folder",
  ENAMETOOLONG: "its name is too long",
  ERR_INVALID_ARG_VALUE: "its name is not a path",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** Words an error from the operating system for users. Any other error passes through. */
export function systemFailure(action: "read" | "write", file: string, error: unknown): unknown {
  if (!(error instanceof Error && "code" in error)) return error;
  if (action === "read" && error.code === "ENOENT" && /^(https?|s3|gs):\/\//i.test(file)) {
    const message = 'Expected a path, found a URL. Download it first, or pipe it in and give "-".';
    return failure("input-unreadable", message, { location: { file } });
  }
  const cause = causes[String(error.code)] ?? ("syscall" in error && error.message);
  if (!cause) return error;
  const code = action === "read" ? "input-unreadable" : "output-unwritable";
  return failure(code, `Could not ${action} it: ${cause}.`, { location: { file } });
}
