/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The message of whatever was thrown. */
export function errorMessage(error: unknown): string {
  if (error instanceof Error) return error.message;
  return typeof error === 'string' ? error : process.getBuiltinModule('node:util').inspect(error);
}

/** A mistake in how the program was started. Its message says all; a stack would only hide it. */
export class UsageError extends Error {}

/** The cause of a system error in plain words, without the call and path: `permission denied`. */
export function describeError(error: unknown): string {
  const message = errorMessage(error);
  return /^E[A-Z\d]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
