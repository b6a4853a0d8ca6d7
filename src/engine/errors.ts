/** A fault in the user's input or call. Its message names the cause and is shown as it is, without a stack. */
export class SuperstepError extends Error {
  override name = 'SuperstepError';
}
