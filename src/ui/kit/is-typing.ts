const typing = 'dialog *, .cm-editor *, textarea, input:is([type=text], [type=number], [type=search])';

/** Whether keys pressed at this target are text, and so no shortcuts. */
export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(typing);
}
