export function timeoutError(timeoutMs: number): Error {
  return new DOMException(`Timed out after ${timeoutMs} ms`, 'TimeoutError');
}
