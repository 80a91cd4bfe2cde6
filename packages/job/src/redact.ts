/** Hides the password of any URL in a text. */
export const redact = (text: string) =>
  text.replace(/(:\/\/[^\s:/@]*):\S*@/g, '$1:***@').replace(/([?&]password=)[^\s&]*/gi, '$1***');
