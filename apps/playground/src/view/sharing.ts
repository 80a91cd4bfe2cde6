import { element, find, setText } from './dom.js';

const CONFIRMATION_MS = 1800;
// It only has to colour the code that this app writes.
const TOKEN = /('(?:[^'\\]|\\.)*'|\b(?:import|from|const)\b)/;

export function showCode(code: string): void {
  const colour = (token: string) => element('span', { className: token.startsWith("'") ? 'string' : 'keyword' }, token);
  find('#code').replaceChildren(...code.split(TOKEN).map((piece, i) => (i % 2 ? colour(piece) : piece)));
}

export function copyOnClick(button: HTMLElement, getText: () => string): void {
  const label = button.textContent;
  async function copy() {
    try {
      await navigator.clipboard.writeText(getText());
      setText(button, 'Copied');
      setText(find('#announcer'), 'Copied.');
      setTimeout(() => setText(button, label), CONFIRMATION_MS);
    } catch {
      // Browsers keep the clipboard from a page that is served without HTTPS, or that the user has denied it.
      prompt('Copy this:', getText());
    }
  }
  button.addEventListener('click', () => void copy());
}
